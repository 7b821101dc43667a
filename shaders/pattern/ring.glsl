/*{
  "doc": "A white ring on black.",
  "example": "ring(0.35, 0.1)",
  "params": {
    "radius": { "value": 0.35, "min": 0, "max": 1, "doc": "The distance from the centre to the middle of the band." },
    "thickness": { "value": 0.1, "min": 0, "max": 0.5, "doc": "The width of the band." },
    "softness": { "value": 0, "min": 0, "max": 1, "doc": "The length over which the edge fades." }
  },
  "cost": 2
}*/
#include "shape/coverage.glsl"
#include "shape/frame.glsl"

float pixel(vec2 uv) {
  float toBand = abs(length(frameCentred(uv, resolution)) - radius);
  return shapeStroke(toBand, thickness, softness, framePixel(resolution));
}
