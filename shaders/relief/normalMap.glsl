/*{
  "doc": "Turns heights into a tangent-space normal map, with the same slopes at any size.",
  "example": "cells().normalMap()",
  "inputs": [{ "name": "source", "doc": "The heights." }],
  "params": {
    "strength": {
      "value": 1, "min": 0, "max": 8,
      "doc": "At 1, white stands a tenth of the shorter side above black."
    },
    "convention": {
      "value": "opengl", "options": ["opengl", "directx"], "named": true,
      "doc": "Green is up for OpenGL, and down for DirectX."
    }
  },
  "alpha": [], "rigid": true, "cost": 6, "tiles": true
}*/
vec4 heights(vec2 uv) { return source(uv); }
#include "_slope.glsl"

vec4 pixel(vec2 uv) {
  vec3 normal = reliefNormal(strength * slopeAt(uv, sourceSize));
  if (convention == convention_opengl) normal.y = -normal.y;
  return vec4(0.5 + 0.5 * normal, 1.0);
}
