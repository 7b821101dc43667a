/*{
  "doc": "Encodes linear light as sRGB values, which screens and PNG files expect.",
  "example": "gradient().toSrgb()",
  "inputs": ["source"],
  "cost": 2, "tiles": true, "keepsGrey": true
}*/
#include "color/srgb.glsl"

vec4 pixel(vec2 uv) {
  vec4 color = source();
  return vec4(linearToSrgb(color.rgb), color.a);
}
