/*{
  "doc": "Multiplies colour and alpha by another picture's brightness.",
  "inputs": ["source", "other"],
  "alpha": "data", "cost": 1
}*/
#include "_color.glsl"

vec4 pixel(vec2 uv) {
  return source() * _luminance(other().rgb);
}
