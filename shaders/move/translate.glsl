/*{
  "doc": "Moves the picture right and down.",
  "example": "circle(0.3).translate(0.3, 0.1)",
  "inputs": ["source"],
  "params": {
    "x": { "value": 0, "min": -1, "max": 1, "period": "wrap == wrap_clamp || wrap == wrap_none ? 0 : 2 * width / min(width, height)", "doc": "How far to the right." },
    "y": { "value": 0, "min": -1, "max": 1, "period": "wrap == wrap_clamp || wrap == wrap_none ? 0 : 2 * height / min(width, height)", "doc": "How far down." }
  },
  "moves": true, "rigid": true, "cost": 2, "tiles": true, "keepsGrey": true
}*/
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  return source(uv - vec2(x, y) / frameExtent(resolution));
}
