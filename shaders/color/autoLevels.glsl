/*{
  "doc": "Stretches the picture so that its least value is 0 and its greatest is 1. Transparent pixels don't count, and a flat picture is left alone.",
  "example": "noise(3, 3).autoLevels()",
  "inputs": ["source"],
  "params": {
    "channels": {
      "value": "together", "options": ["together", "separate"],
      "doc": "One range for red, green and blue, or one for each, which also removes a colour cast."
    }
  },
  "passes": [
    { "width": "min(width, 128)", "height": "2 * min(height, 128)", "float": true },
    { "width": 8, "height": 16, "float": true },
    { "width": 1, "height": 2, "float": true },
    {}
  ],
  "cost": 6, "tiles": true, "keepsGrey": true
}*/
// Even rows hold the least values of a block. Odd rows hold the greatest, negated, so that both shrink by min.
const int FIRST = 0, STRETCH = 3;
const float NOTHING = 65000.0;

vec3 candidate(ivec2 texel, int parity) {
  if (stage != FIRST) return texelFetch(previousSampler, ivec2(texel.x, 2 * texel.y + parity), 0).rgb;
  vec4 color = texelFetch(sourceSampler, texel, 0);
  return color.a <= 0.0 ? vec3(NOTHING) : parity == 0 ? color.rgb : -color.rgb;
}

vec3 leastOfBlock(ivec2 at) {
  ivec2 texels = stage == FIRST ? ivec2(sourceSize) : ivec2(previousSize) / ivec2(1, 2);
  ivec2 blocks = ivec2(resolution) / ivec2(1, 2);
  ivec2 span = (texels + blocks - 1) / blocks;
  ivec2 corner = at / ivec2(1, 2) * span;
  vec3 least = vec3(NOTHING);
  for (int row = 0; row < span.y; row++) {
    for (int column = 0; column < span.x; column++) {
      least = min(least, candidate(min(corner + ivec2(column, row), texels - 1), at.y & 1));
    }
  }
  return least;
}

vec3 bound(int parity) {
  vec3 least = texelFetch(previousSampler, ivec2(0, parity), 0).rgb;
  return channels == channels_separate ? least : vec3(min(least.r, min(least.g, least.b)));
}

vec4 pixel(vec2 uv) {
  if (stage != STRETCH) return vec4(leastOfBlock(ivec2(uv * resolution)), 1.0);
  vec4 color = source();
  vec3 low = bound(0);
  vec3 span = -bound(1) - low;
  return vec4(mix((color.rgb - low) / max(span, 1e-5), color.rgb, lessThan(span, vec3(1e-5))), color.a);
}
