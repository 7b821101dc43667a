/*{
  "doc": "Upright white stripes on black, starting with black at the left.",
  "example": "stripes(8, { angle: 45 })",
  "params": {
    "count": { "type": "count", "value": 8, "min": 1, "max": 64, "doc": "White stripes along the shorter side." },
    "angle": { "value": 0, "min": -180, "max": 180, "named": true, "perPixel": false, "period": 360, "doc": "Turns the stripes, to the nearest angle at which they tile." },
    "thickness": { "value": 0.5, "min": 0, "max": 1, "named": true, "doc": "The share that is white." },
    "softness": { "value": 0, "min": 0, "max": 0.05, "named": true, "doc": "The length over which an edge fades." }
  },
  "lets": { "headingX": "cos(radians(angle % 360))", "headingY": "sin(radians(angle % 360))" },
  "cost": 4,
  "tiles": true
}*/
#include "pattern/wave.glsl"

float pixel(vec2 uv) {
  vec2 wave = waveVector(count, vec2(headingX, headingY));
  float span = length(wave / frameExtent(resolution)) * (framePixel(resolution) + max(softness, 0.0));
  return wavePulse(dot(uv, wave), thickness, span);
}
