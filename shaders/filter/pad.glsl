/*{
  "doc": "Gives each transparent pixel the colour of the nearest visible one, and keeps alpha. A game's filtering and mipmaps then bring no dark fringe into a sprite. Use it last.",
  "example": "noise().colorize('sunset').mask(star()).pad().swizzle({ alpha: 'one' })",
  "inputs": ["source"],
  "params": {
    "radius": { "value": 1, "min": 0, "max": 1, "perPixel": false, "doc": "How far the colour spreads. From 1 up it fills the picture." },
    "shape": { "type": "color", "value": [0, 0, 0, 0], "named": true, "doc": "A texture whose alpha says which pixels are visible, in place of the source's." }
  },
  "lets": {
    "reach": "radius < 1 ? max(radius, 0) * min(width, height) : width + height",
    "jumps": "ceil(log2(min(reach, max(width, height)) + 2))"
  },
  "passes": [{ "float": true }, { "repeat": "jumps + 1", "float": true }, {}],
  "alpha": ["source"], "cost": 120, "tiles": true, "keepsGrey": true
}*/

// Jump flooding: each pixel holds the offset in pixels to the nearest visible one that it knows of.
const int FIND_VISIBLE = 0, FLOOD = 1;
const float UNKNOWN = 200000.0;

// Less than this is 0 in a file of 8 bits.
const float FAINTEST = 0.5 / 255.0;

vec2 nearestOfNeighbours(vec2 here, float jump) {
  vec2 nearest = vec2(UNKNOWN);
  for (int i = 0; i < 9; i++) {
    vec2 there = here + jump * (vec2(i % 3, i / 3) - 1.0);
    if (wrap != wrap_repeat) there = clamp(there, vec2(0.0), resolution - 1.0);
    vec2 known = texelFetch(previousSampler, ivec2(mod(there + 0.5, resolution)), 0).xy;
    vec2 offset = known + (there - here);
    if (known.x < 0.5 * UNKNOWN && dot(offset, offset) < dot(nearest, nearest)) nearest = offset;
  }
  return nearest;
}

vec4 pixel(vec2 uv) {
  if (stage == FIND_VISIBLE) return vec4(vec2((shapeGiven ? shape.a : source().a) >= FAINTEST ? 0.0 : UNKNOWN), 0.0, 1.0);
  vec2 here = floor(uv * resolution);
  // A second jump of one pixel mends most of what the flood got wrong.
  if (stage == FLOOD) return vec4(nearestOfNeighbours(here, exp2(max(jumps - 1.0 - float(stagePass), 0.0))), 0.0, 1.0);
  vec2 offset = texelFetch(previousSampler, ivec2(here), 0).xy;
  vec4 own = source();
  vec3 nearest = source((mod(here + offset + 0.5, resolution)) / resolution).rgb;
  return offset == vec2(0.0) || length(offset) > reach ? own : vec4(nearest, own.a);
}
