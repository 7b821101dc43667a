/*{
  "doc": "Slants the picture.",
  "example": "checker().shear(0.5)",
  "inputs": ["source"],
  "params": {
    "x": { "value": 0.25, "min": -2, "max": 2, "doc": "How far rows move right for each step down." },
    "y": { "value": 0, "min": -2, "max": 2, "doc": "How far columns then move down for each step right." },
    "center": { "value": [0.5, 0.5], "named": true, "min": 0, "max": 1, "doc": "The fixed point, in uv." }
  },
  "moves": true, "cost": 2, "keepsGrey": true
}*/
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  vec2 extent = frameExtent(resolution);
  vec2 away = (uv - center) * extent;
  away.y -= y * away.x;
  away.x -= x * away.y;
  return source(center + away / extent);
}
