/*{
  "doc": "Enlarges or shrinks the picture about a point.",
  "example": "checker().zoom(2.5)",
  "inputs": [{ "name": "source", "mipmaps": true }],
  "params": {
    "factor": { "value": [1, 1], "min": 0.1, "max": 8, "doc": "Above 1 enlarges. [x, y] stretches." },
    "center": { "value": [0.5, 0.5], "named": true, "min": 0, "max": 1, "doc": "The fixed point, in uv." }
  },
  "moves": true, "cost": 3, "keepsGrey": true
}*/
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  return source(frameRotozoom(uv, resolution, center, 0.0, factor));
}
