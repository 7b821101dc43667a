/*{
  "doc": "White where the picture is lighter than a level, and black elsewhere. Alpha is kept.",
  "example": "noise().threshold(0.5, 0.01)",
  "inputs": ["source"],
  "params": {
    "level": { "value": 0.5, "min": 0, "max": 1, "doc": "The luma at which black turns to white." },
    "softness": { "value": 0, "min": 0, "max": 1, "doc": "The range of luma, centred on the level, over which it turns." }
  },
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
#include "color/luma.glsl"
#include "color/range.glsl"

vec4 pixel(vec2 uv) {
  vec4 color = source();
  return vec4(vec3(rangeEdge(luma(color.rgb), level, softness)), color.a);
}
