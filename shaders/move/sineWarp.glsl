/*{
  "doc": "Sways rows sideways, and columns up and down, along sine waves.",
  "example": "checker().sineWarp(0.03, 3)",
  "inputs": ["source"],
  "params": {
    "amount": { "value": [0.02, 0.02], "min": 0, "max": 0.2, "doc": "The farthest move, or [x, y]." },
    "count": { "type": "count", "value": 4, "min": 1, "max": 32, "doc": "Waves along the shorter side." },
    "phase": { "value": 0, "min": 0, "max": 1, "period": 1, "doc": "Moves the waves on: 1 is a whole wave. Give it `time` to animate." }
  },
  "moves": true, "cost": 3, "tiles": true, "keepsGrey": true
}*/
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  vec2 sway = sin(radians(360.0) * fract(uv * count - fract(phase)));
  return source(uv - amount * sway.yx / frameExtent(resolution));
}
