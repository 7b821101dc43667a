/*{
  "doc": "Lays one normal map on another by adding their slopes, as adding their heights would. Both use the same convention.",
  "example": "cells(4).normalMap(2).blendNormals(noise(24, 2).normalMap(0.3))",
  "inputs": [{ "name": "a", "doc": "The base." }, { "name": "b", "doc": "The detail." }],
  "params": {
    "amount": { "value": 1, "min": 0, "max": 4, "doc": "Multiplies b's slopes." }
  },
  "alpha": [], "cost": 2, "tiles": true
}*/
#include "relief/normal.glsl"

vec4 pixel(vec2 uv) {
  return normalOfLean(normalLean(a()) + amount * normalLean(b()));
}
