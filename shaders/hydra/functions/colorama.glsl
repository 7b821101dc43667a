/*{
  "doc": "Adds to hue, saturation and value, and wraps the result.",
  "inputs": ["source"],
  "params": {
    "amount": { "value": 0.005, "doc": "What is added." }
  },
  "cost": 2
}*/
#include "_color.glsl"

vec4 pixel(vec2 uv) {
  return vec4(fract(_hsvToRgb(_rgbToHsv(source().rgb) + amount)), source().a);
}
