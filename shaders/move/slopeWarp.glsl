/*{
  "doc": "Lets the picture slide down the slopes of a height map, so that it swells over the hills.",
  "example": "checker().slopeWarp(noise(3, 2), 0.15)",
  "inputs": ["source", { "name": "map", "doc": "The heights." }],
  "params": {
    "amount": { "value": 0.1, "min": -1, "max": 1, "doc": "The move on a slope that `normalMap` would show at 45 degrees." },
    "angle": { "value": 0, "min": -180, "max": 180, "period": 360, "doc": "Turns the move: at 90 it runs along the contours." }
  },
  "moves": true, "cost": 9, "tiles": true, "keepsGrey": true
}*/
vec4 heights(vec2 uv) { return map(uv); }
#include "../relief/_slope.glsl"

vec4 pixel(vec2 uv) {
  vec2 uphill = slopeAt(uv, mapSize);
  return source(uv + amount * frameTurn(uphill, angle) / frameExtent(resolution));
}
