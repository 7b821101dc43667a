/*{
  "doc": "Eases each channel from 0 at low to 1 at high.",
  "example": "noise().smoothstep(0.4, 0.6)",
  "inputs": ["source"],
  "params": {
    "low": { "value": 0.25, "min": 0, "max": 1, "doc": "The value that becomes 0. It may be above high." },
    "high": { "value": 0.75, "min": 0, "max": 1, "doc": "The value that becomes 1." }
  },
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
#include "color/range.glsl"

vec4 pixel(vec2 uv) {
  vec4 color = source();
  return vec4(rangeSmooth(color.rgb, low, high), color.a);
}
