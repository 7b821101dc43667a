/*{
  "doc": "Threads that pass over and under one another.",
  "example": "weave(8)",
  "params": {
    "count": { "type": "count", "value": 8, "min": 2, "max": 128, "doc": "Threads along the shorter side, rounded up to whole repeats of the pattern." },
    "pattern": { "value": "plain", "options": ["plain", "twill", "basket", "satin", "chevron"], "doc": "Which thread lies on top at each crossing." },
    "gap": { "value": 0.2, "min": 0, "max": 0.9, "named": true, "doc": "The share of the cloth's width that lies between threads." },
    "output": { "value": "height", "options": ["height", "mask", "value", "direction"], "named": true, "doc": "The relief; white threads on black; a random grey for each thread; or white where an upright thread shows." }
  },
  "cost": 5, "tiles": true
}*/
#include "hash/hash.glsl"
#include "hash/lattice.glsl"
#include "pattern/wave.glsl"

vec2 repeatSize() {
  if (pattern == pattern_plain) return vec2(2.0);
  if (pattern == pattern_satin) return vec2(5.0);
  return vec2(pattern == pattern_chevron ? 8.0 : 4.0, 4.0);
}

// 1 where the upright thread is on top, else 0.
float uprightOnTop(vec2 crossing) {
  ivec2 at = ivec2(latticeWrap(crossing, repeatSize()));
  if (pattern == pattern_twill) return float((at.x + at.y) >> 1 & 1);
  if (pattern == pattern_basket) return float((at.x ^ at.y) >> 1 & 1);
  if (pattern == pattern_satin) return float(latticeWrap(float(at.x + 2 * at.y), 5.0) != 0.0);
  if (pattern == pattern_chevron) return float((abs(at.x - 4) + at.y) >> 1 & 1);
  return float((at.x + at.y) & 1);
}

float pixel(vec2 uv) {
  vec2 cells = repeatSize() * ceil((count - 0.5) / repeatSize());
  vec2 crossing = floor(uv * cells);
  vec2 offset = uv * cells - crossing - 0.5;
  vec2 perPixel = cells / resolution;
  float thickness = clamp(1.0 - gap, 1e-3, 1.0);

  // In each pair, x is the upright thread and y the level one.
  float here = uprightOnTop(crossing);
  vec2 next = vec2(uprightOnTop(crossing + vec2(0.0, sign(offset.y))), uprightOnTop(crossing + vec2(sign(offset.x), 0.0)));
  vec2 lift = mix(vec2(here), next, smoothstep(0.0, 1.0, abs(offset.yx)));
  lift.y = 1.0 - lift.y;
  vec2 fromAxis = 2.0 * offset / (thickness + perPixel);
  vec2 heights = 0.1 + 0.55 * lift + 0.35 * sqrt(max(1.0 - fromAxis * fromAxis, 0.0));
  vec2 cover = vec2(
    wavePulse(offset.x - 0.5 * thickness, thickness, perPixel.x),
    wavePulse(offset.y - 0.5 * thickness, thickness, perPixel.y));
  vec2 seen = cover * (1.0 - cover.yx * vec2(1.0 - here, here));

  if (output == output_mask) return seen.x + seen.y;
  if (output == output_direction) return seen.x;
  if (output == output_height) return dot(seen, heights);
  return dot(seen, vec2(hashFloat(hashBits(ivec2(crossing.x, 0), seed)), hashFloat(hashBits(ivec2(crossing.y, 1), seed))));
}
