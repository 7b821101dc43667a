/*{
  "doc": "Reads the picture at the position in another's red and green. With the `uv` and the `value` of a layout, it gives each part its own piece of the picture.",
  "example": "stripes(5).mapTo(cells(4, { output: 'uv' }), { id: cells(4, { output: 'value' }), randomAngle: 360 })",
  "inputs": [
    { "name": "source", "mipmaps": true },
    { "name": "uv", "doc": "Red is the position across, and green the position down." },
    { "name": "id", "value": "#000", "doc": "One grey or colour for each part, from which its random numbers are drawn." }
  ],
  "params": {
    "scale": { "value": [1, 1], "min": 0, "max": 8, "named": true, "doc": "How much of the picture a part shows, or [x, y]: 2 repeats it twice." },
    "angle": { "value": 0, "min": -180, "max": 180, "named": true, "period": 360, "doc": "Turns the picture in every part." },
    "randomOffset": { "value": [0, 0], "min": 0, "max": 1, "named": true, "doc": "The range of random shifts, or [x, y]. At 1 a part may show any place." },
    "randomAngle": { "value": 0, "min": 0, "max": 360, "named": true, "doc": "The range of random turns." },
    "randomFlip": { "value": false, "named": true, "doc": "Mirrors half of the parts across, and half of them down." }
  },
  "lets": { "weighs": "coverage(source)" },
  "moves": true, "cost": 12, "tiles": true, "keepsGrey": true
}*/
#include "hash/hash.glsl"
#include "move/frame.glsl"

// How the position changes from one pixel to the next. At the edge of a part it jumps, so the calmer side counts.
vec2 changeAlong(vec2 at, vec2 texel) {
  vec2 ahead = uv(at + texel).rg - uv(at).rg, behind = uv(at).rg - uv(at - texel).rg;
  return dot(ahead, ahead) < dot(behind, behind) ? ahead : behind;
}

vec4 pixel(vec2 at) {
  uint bits = hashBits(ivec3(id().rgb * 65535.0 + 0.25), seed);
  vec4 random = hashVec4(bits);
  vec2 mirror = randomFlip ? vec2(ivec2(hashBits(bits + 1u)) >> ivec2(0, 1) & 1) * 2.0 - 1.0 : vec2(1.0);
  vec2 extent = frameExtent(sourceSize);
  float turn = -angle - randomAngle * (random.z - 0.5);
  mat2 toSource = mat2(
      frameTurn(vec2(mirror.x * scale.x * extent.x, 0.0), turn) / extent,
      frameTurn(vec2(0.0, mirror.y * scale.y * extent.y), turn) / extent);
  vec2 position = toSource * (uv().rg - 0.5) + 0.5 * scale + randomOffset * (random.xy - 0.5);

  // A long part squeezes the picture one way only, so several taps along that way keep the other sharp.
  vec2 across = toSource * changeAlong(at, vec2(1.0 / resolution.x, 0.0));
  vec2 down = toSource * changeAlong(at, vec2(0.0, 1.0 / resolution.y));
  vec2 texels = vec2(length(across * sourceSize), length(down * sourceSize));
  vec2 longer = texels.x > texels.y ? across : down;
  float most = max(texels.x, texels.y), least = max(min(texels.x, texels.y), 1.0);
  float taps = filter == filter_nearest ? 1.0 : clamp(ceil(most / least - 0.25), 1.0, 8.0);
  float level = filter == filter_nearest ? 0.0 : log2(max(most / taps - 0.05, 1.0));
  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (float tap = 0.5; tap < taps; tap++) {
    vec4 color = source(position + (tap / taps - 0.5) * longer, level);
    float weight = weighs > 0.0 ? max(color.a, 0.0) + 1e-6 : 1.0;
    sum += vec4(color.rgb * weight, color.a);
    total += weight;
  }
  return vec4(sum.rgb / total, sum.a / taps);
}
