/*{
  "doc": "A kaleidoscope: one wedge of the picture, mirrored round a point.",
  "example": "noise().contrast(2).colorize('neon').kaleid(6)",
  "inputs": ["source"],
  "params": {
    "sides": { "value": 6, "min": 1, "max": 24, "doc": "How many times the wedge and its reflection go round." },
    "angle": { "value": 0, "min": -180, "max": 180, "period": 360, "doc": "Turns the picture under the mirrors, which stay still." },
    "center": { "value": [0.5, 0.5], "named": true, "min": 0, "max": 1, "doc": "Where the mirrors meet, in uv." }
  },
  "moves": true, "rigid": true, "cost": 4, "keepsGrey": true
}*/
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  vec2 extent = frameExtent(resolution);
  vec2 away = (uv - center) * extent;
  float wedges = max(abs(sides), 1e-3);
  float around = frameBearing(away) * wedges;
  float folded = abs(around - round(around)) * (360.0 / wedges);
  return source(center + length(away) / extent * frameHeading(folded - (90.0 + angle)));
}
