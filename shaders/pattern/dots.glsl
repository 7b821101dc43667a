/*{
  "doc": "White dots on black. A texture as their size gives a halftone.",
  "example": "dots(16, gradient('radial').invert(), { stagger: true })",
  "params": {
    "count": { "type": "count", "value": 8, "min": 1, "max": 128, "doc": "Dots along the shorter side." },
    "size": { "value": 0.6, "min": 0, "max": 1.5, "doc": "A dot's diameter, as a share of the spacing." },
    "softness": { "value": 0, "min": 0, "max": 1, "doc": "The share of the spacing over which an edge fades." },
    "stagger": { "value": false, "named": true, "doc": "Moves every other row by half a step, and rounds the rows up to even." },
    "jitter": { "value": 0, "min": 0, "max": 1, "named": true, "doc": "How far the dots stray from the grid." }
  },
  "cost": 4, "tiles": true
}*/
#include "noise/worley.glsl"
#include "shape/coverage.glsl"
#include "shape/frame.glsl"

float pixel(vec2 uv) {
  vec2 cells = vec2(count.x, stagger ? 2.0 * ceil(0.5 * count.y) : count.y);
  vec2 cellSize = frameExtent(resolution) / cells;
  float spacing = min(cellSize.x, cellSize.y);
  vec2 p = uv * cells;
  float squared = 1e9;
  for (int i = 0; i < 9; i++) {
    if (!jitterGiven && i % 3 != 1) continue;
    float row = floor(p.y) + float(i / 3 - 1);
    float x = p.x + (stagger ? fract(0.5 * row) : 0.0);
    vec2 cell = vec2(floor(x) + float(i % 3 - 1), row);
    vec2 offset = cell + 0.5 - vec2(x, p.y);
    if (jitterGiven) offset += clamp(jitter, 0.0, 1.0) * worleyPoint(worleyBits(cell, cells, seed));
    squared = min(squared, dot(offset * cellSize, offset * cellSize));
  }
  return shapeStroke(sqrt(squared), size * spacing, softness * spacing, framePixel(resolution));
}
