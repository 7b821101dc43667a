/*{
  "doc": "Upright waves, black at the left, whose red, green and blue can be moved apart.",
  "example": "waves(4, 0, 0.15)",
  "params": {
    "count": { "type": "count", "value": 8, "min": 1, "max": 64, "doc": "Waves along the shorter side." },
    "phase": { "value": 0, "min": 0, "max": 1, "period": 1, "doc": "Moves them to the right, by one whole wave at 1. Give it `time` to animate, or a texture to bend them." },
    "offset": { "value": 0, "min": 0, "max": 0.5, "period": 1, "doc": "How far red lies before green, and blue after it, in waves." },
    "angle": { "value": 0, "min": -180, "max": 180, "named": true, "perPixel": false, "period": 360, "doc": "Turns the waves, to the nearest angle at which they tile." },
    "shape": { "value": "sine", "options": ["sine", "triangle", "saw"], "named": true, "doc": "The profile of a wave." }
  },
  "lets": { "headingX": "cos(radians(angle % 360))", "headingY": "sin(radians(angle % 360))" },
  "cost": 2, "tiles": true, "grey": "!offsetGiven"
}*/
#include "noise/sine.glsl"
#include "pattern/wave.glsl"

float profile(float x, float perPixel) {
  if (shape == shape_triangle) return 1.0 - abs(2.0 * fract(x) - 1.0);
  if (shape == shape_sine) return 0.5 - 0.5 * turnCosine(x);
  // The saw's drop is spread over one pixel.
  float fromDrop = fract(x + 0.5) - 0.5;
  return fromDrop + clamp(0.5 - fromDrop / max(perPixel, 1e-6), 0.0, 1.0);
}

vec4 pixel(vec2 uv) {
  vec2 wave = angleGiven ? waveVector(count, vec2(headingX, headingY)) : vec2(count.x, 0.0);
  float x = dot(uv, wave) - phase;
  float perPixel = min(length(wave / resolution), 1.0);
  float green = profile(x, perPixel);
  if (!offsetGiven) return vec4(vec3(green), 1.0);
  return vec4(profile(x + offset, perPixel), green, profile(x - offset, perPixel), 1.0);
}
