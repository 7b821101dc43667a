/*{
  "doc": "A white rectangle on black.",
  "example": "rect(0.7, 0.5, 0.08)",
  "params": {
    "width": { "value": 0.6, "min": 0, "max": 1, "doc": "The length from side to side." },
    "height": { "value": 0.6, "follows": "width", "min": 0, "max": 1, "doc": "The length from top to bottom: the width, unless given." },
    "corner": { "value": 0, "min": 0, "max": 0.5, "doc": "The radius of the corners." },
    "softness": { "value": 0, "min": 0, "max": 1, "doc": "The length over which the edge fades." }
  },
  "cost": 3
}*/
#include "shape/coverage.glsl"
#include "shape/distance.glsl"
#include "shape/frame.glsl"

float pixel(vec2 uv) {
  float edge = boxDistance(frameCentred(uv, resolution), 0.5 * vec2(width, height), corner);
  return shapeFill(edge, min(width, height), softness, framePixel(resolution));
}
