/*{
  "doc": "Averages a rectangle round each pixel.",
  "example": "checker().boxBlur(0.025)",
  "inputs": ["source"],
  "params": {
    "radius": { "value": [0.01, 0.01], "min": 0, "max": 0.2, "doc": "Half the rectangle's side, or [x, y]." }
  },
  "lets": {
    "spanX": "max(2 * min(abs(radius.x), 4) * min(width, height), 1)",
    "spanY": "max(2 * min(abs(radius.y), 4) * min(width, height), 1)",
    "combsX": "ceil(log2(max(spanX / 5, 1)) / 2)",
    "combsY": "ceil(log2(max(spanY / 5, 1)) / 2)"
  },
  "passes": [{}, {}, { "repeat": "combsX" }, {}, { "repeat": "combsY" }],
  "cost": 40, "tiles": true, "keepsGrey": true
}*/
#include "color/alpha.glsl"

// A box is a box of a quarter the width, laid four times side by side. So each axis starts with one of at most five
// pixels, and widens it with combs of four taps.
const int WEIGH = 0, BOX_X = 1, COMB_X = 2, BOX_Y = 3;

vec4 narrowBox(vec2 uv, vec2 texel, float span) {
  vec2 covered = clamp(0.5 * span - vec2(0.5, 1.5), 0.0, 1.0);
  float weight = covered.x + covered.y;
  vec2 offset = texel * (1.0 + covered.y / max(weight, 1e-6));
  return (previous(uv) + weight * (previous(uv - offset) + previous(uv + offset))) / (1.0 + 2.0 * weight);
}

vec4 comb(vec2 uv, vec2 stride) {
  return 0.25 * (previous(uv - 1.5 * stride) + previous(uv - 0.5 * stride)
    + previous(uv + 0.5 * stride) + previous(uv + 1.5 * stride));
}

vec4 pixel(vec2 uv) {
  if (stage == WEIGH) return premultiply(source());
  bool across = stage <= COMB_X;
  vec2 texel = vec2(across, !across) / resolution;
  float narrowest = across ? spanX / exp2(2.0 * combsX) : spanY / exp2(2.0 * combsY);
  vec4 color = stage == BOX_X || stage == BOX_Y
    ? narrowBox(uv, texel, narrowest)
    : comb(uv, texel * narrowest * exp2(2.0 * float(stagePass)));
  return pass == passCount - 1 ? unpremultiply(color) : color;
}
