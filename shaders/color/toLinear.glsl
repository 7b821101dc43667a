/*{
  "doc": "Decodes sRGB values to linear light, in which adding and blurring act as they do in a lens.",
  "example": "gradient().toLinear()",
  "inputs": ["source"],
  "cost": 2, "tiles": true, "keepsGrey": true
}*/
#include "color/srgb.glsl"

vec4 pixel(vec2 uv) {
  vec4 color = source();
  return vec4(srgbToLinear(color.rgb), color.a);
}
