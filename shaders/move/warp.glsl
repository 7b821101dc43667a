/*{
  "doc": "Reads the picture at an offset of (map.rg - 0.5) * amount.",
  "example": "checker().warp(noise(3, 3), 0.2)",
  "inputs": ["source", { "name": "map", "doc": "Red is the offset across, and green the offset down." }],
  "params": {
    "amount": { "value": 0.1, "min": -1, "max": 1, "doc": "The offset between black and white in the map." }
  },
  "moves": true, "cost": 2, "tiles": true, "keepsGrey": true
}*/
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  return source(uv + (map().rg - 0.5) * (amount / frameExtent(resolution)));
}
