/*{
  "doc": "Averages a rectangle round each pixel.",
  "example": "checker().boxBlur(0.025)",
  "inputs": ["source"],
  "params": {
    "radius": { "value": [0.01, 0.01], "min": 0, "max": 0.2, "doc": "Half the rectangle's side, or [x, y]." }
  },
  "lets": {
    "reachX": "clamp(abs(radius.x) * min(width, height) - 0.5, 0, 2 * width)",
    "reachY": "clamp(abs(radius.y) * min(width, height) - 0.5, 0, 2 * height)",
    "runX": "reachX < 12 ? 0 : floor(sqrt(reachX / 2))",
    "runY": "reachY < 12 ? 0 : floor(sqrt(reachY / 2))"
  },
  "passes": [{ "name": "weighed" }, { "repeat": "runX > 0" }, { "name": "smeared" }, { "repeat": "runY > 0" }, {}],
  "cost": 40, "tiles": true, "keepsGrey": true
}*/
#include "color/alpha.glsl"

// A wide box is summed from the means of short runs, so the taps grow only with the square root of its width.
const int WEIGH = 0, RUNS_X = 1, BOX_X = 2, RUNS_Y = 3;

vec4 pixelAt(vec2 uv) {
  return stage <= BOX_X ? weighed(uv) : smeared(uv);
}

// The sum of the pixels that are at most `reach` away. One interpolated tap takes two.
vec4 sumWithin(vec2 uv, vec2 texel, float reach) {
  vec4 sum = pixelAt(uv);
  for (float away = 1.0; away <= reach; away += 2.0) {
    float more = away < reach ? 1.0 : 0.0;
    vec2 offset = (away + 0.5 * more) * texel;
    sum += (1.0 + more) * (pixelAt(uv - offset) + pixelAt(uv + offset));
  }
  return sum;
}

vec4 pixel(vec2 uv) {
  if (stage == WEIGH) return premultiply(source());
  bool across = stage <= BOX_X;
  vec2 texel = vec2(across, !across) / resolution;
  float reach = across ? reachX : reachY;
  float run = across ? runX : runY;
  float runWidth = 2.0 * run + 1.0;
  if (stage == RUNS_X || stage == RUNS_Y) return sumWithin(uv, texel, run) / runWidth;

  float whole = floor(reach);
  float inner = run > 0.0 ? whole - runWidth * floor((whole + 0.5) / runWidth) : whole;
  vec4 sum = sumWithin(uv, texel, inner);
  for (float away = inner + run + 1.0; away <= whole; away += runWidth) {
    sum += runWidth * (previous(uv - away * texel) + previous(uv + away * texel));
  }
  sum += (reach - whole) * (pixelAt(uv - (whole + 1.0) * texel) + pixelAt(uv + (whole + 1.0) * texel));
  sum /= 2.0 * reach + 1.0;
  return across ? sum : unpremultiply(sum);
}
