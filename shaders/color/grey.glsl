/*{
  "doc": "Replaces each colour by its Rec. 709 luma. Alpha is kept.",
  "example": "cells(8, { output: 'color' }).grey()",
  "inputs": ["source"],
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
#include "color/luma.glsl"

vec4 pixel(vec2 uv) {
  vec4 color = source();
  return vec4(vec3(luma(color.rgb)), color.a);
}
