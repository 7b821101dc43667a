/*{
  "doc": "Turns the picture clockwise.",
  "example": "checker().rotate(30)",
  "inputs": ["source"],
  "params": {
    "angle": { "value": 0, "min": -180, "max": 180, "period": 360, "doc": "Degrees, clockwise." },
    "center": { "value": [0.5, 0.5], "named": true, "min": 0, "max": 1, "doc": "The fixed point, in uv." }
  },
  "moves": true, "rigid": true, "cost": 2, "keepsGrey": true
}*/
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  return source(frameRotozoom(uv, resolution, center, angle, vec2(1.0)));
}
