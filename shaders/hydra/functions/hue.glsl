/*{
  "doc": "Turns the hue.",
  "inputs": ["source"],
  "params": {
    "hue": { "value": 0.4, "doc": "Turns." }
  },
  "cost": 2
}*/
#include "_color.glsl"

vec4 pixel(vec2 uv) {
  return vec4(_hsvToRgb(_rgbToHsv(source().rgb) + vec3(hue, 0.0, 0.0)), source().a);
}
