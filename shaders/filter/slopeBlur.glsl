/*{
  "doc": "Smears the picture down the slopes of a height map. With noise as the map, it chips and weathers clean shapes.",
  "example": "checker(4).slopeBlur(noise(8, 2), 0.06)",
  "inputs": ["source", { "name": "map", "doc": "The heights." }],
  "params": {
    "amount": { "value": 0.05, "perPixel": true, "min": -0.3, "max": 0.3, "doc": "The smear's length on a slope that `normalMap` would show at 45 degrees." },
    "mode": { "value": "mean", "options": ["mean", "min", "max"], "doc": "Averages along the way, or keeps the darkest or the lightest value." }
  },
  "lets": { "smears": "max(ceil(log2(max(min(abs(amount), 4) * min(width, height), 1)) / 2), 1)" },
  "passes": [{ "name": "slopes", "float": true }, {}, { "repeat": "smears" }],
  "cost": 40, "tiles": true, "keepsGrey": true
}*/
#include "color/alpha.glsl"
#include "relief/slope.glsl"

const int MEASURE = 0, WEIGH = 1;

// Each pass takes four taps, four times as far apart as those of the pass before, which has filled the gaps.
vec4 pixel(vec2 uv) {
  if (stage == MEASURE) return vec4(reliefSlope(mapSampler, uv, resolution), 0.0, 1.0);
  if (stage == WEIGH) return premultiply(source());
  float share = exp2(2.0 * float(stagePass)) / (exp2(2.0 * smears) - 1.0);
  vec2 stride = slopes().xy * amount * share / frameExtent(resolution);
  vec4 color = previous();
  for (int tap = 1; tap < 4; tap++) {
    vec4 uphill = previous(uv + float(tap) * stride);
    color = mode == mode_min ? min(color, uphill) : mode == mode_max ? max(color, uphill) : color + uphill;
  }
  if (mode == mode_mean) color *= 0.25;
  return pass == passCount - 1 ? unpremultiply(color) : color;
}
