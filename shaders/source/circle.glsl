/*{
  "doc": "A white disc on black.",
  "example": "circle(0.4)",
  "params": {
    "radius": { "value": 0.4, "min": 0, "max": 1, "doc": "The distance from the centre to the edge." },
    "softness": { "value": 0, "min": 0, "max": 1, "doc": "The length over which the edge fades." }
  },
  "cost": 2
}*/
#include "shape/coverage.glsl"
#include "shape/frame.glsl"

float pixel(vec2 uv) {
  float fromCentre = length(frameCentred(uv, resolution));
  return shapeFill(fromCentre - radius, 2.0 * radius, softness, framePixel(resolution));
}
