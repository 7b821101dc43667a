/*{
  "doc": "Enlarges and turns the picture about a point, sampling it only once.",
  "example": "checker().rotozoom(30, 0.6)",
  "inputs": [{ "name": "source", "mipmaps": true }],
  "params": {
    "angle": { "value": 0, "min": -180, "max": 180, "period": 360, "doc": "Degrees, clockwise." },
    "factor": { "value": [1, 1], "min": 0.1, "max": 8, "doc": "Above 1 enlarges. [x, y] stretches." },
    "center": { "value": [0.5, 0.5], "named": true, "min": 0, "max": 1, "doc": "The fixed point, in uv." }
  },
  "moves": true, "cost": 3, "keepsGrey": true
}*/
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  return source(frameRotozoom(uv, resolution, center, angle, factor));
}
