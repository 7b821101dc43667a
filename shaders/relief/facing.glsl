/*{
  "doc": "White on the slopes of a height map that face one way, and black where it is flat or faces away: a mask for snow, dust and moss.",
  "example": "cells(6, { output: 'edge' }).smoothstep(0, 0.6).facing(-90)",
  "inputs": [{ "name": "source", "doc": "The heights." }],
  "params": {
    "angle": { "value": -90, "min": -180, "max": 180, "period": 360, "doc": "The way that they face: 0 is right, and -90 is the top." },
    "steepness": { "value": 30, "min": 1, "max": 90, "doc": "How many degrees a slope must lean that way to be white." },
    "strength": { "value": 1, "min": 0, "max": 8, "named": true, "doc": "At 1, white stands a tenth of the shorter side above black." }
  },
  "rigid": true, "cost": 7, "tiles": true
}*/
vec4 heights(vec2 uv) { return source(uv); }
#include "_slope.glsl"

float pixel(vec2 uv) {
  float lean = dot(reliefNormal(strength * slopeAt(uv, sourceSize)).xy, frameHeading(angle));
  return smoothstep(0.0, sin(radians(clamp(steepness, 0.01, 90.0))), lean);
}
