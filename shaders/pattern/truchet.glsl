/*{
  "doc": "One tile, turned at random in each cell, so that its lines join into a maze.",
  "example": "truchet(8)",
  "params": {
    "count": { "type": "count", "value": 8, "min": 1, "max": 64, "doc": "Tiles along the shorter side." },
    "shape": { "value": "arcs", "options": ["arcs", "diagonals", "triangles"], "doc": "Two quarter circles, a line from corner to corner, or a half-filled square." },
    "thickness": { "value": 0.25, "min": 0, "max": 0.7, "named": true, "doc": "The width of the lines, as a share of a tile." },
    "softness": { "value": 0, "min": 0, "max": 0.5, "named": true, "doc": "The share of a tile over which an edge fades." },
    "bias": { "value": 0.5, "min": 0, "max": 1, "named": true, "perPixel": false, "doc": "The share of tiles that are mirrored." }
  },
  "cost": 6, "tiles": true
}*/
#include "pattern/piece.glsl"
#include "shape/distance.glsl"

// The offset of p from a tile's centre, as the tile is turned.
vec2 inTile(vec2 p, vec2 cell) {
  vec2 random = hashVec2(pieceBits(cell, count, seed));
  return (p - cell - 0.5) * vec2(random.x < bias ? -1.0 : 1.0, 1.0) * (random.y < 0.5 ? -1.0 : 1.0);
}

float pixel(vec2 uv) {
  vec2 p = uv * count;
  float pixelLength = max(count.x / resolution.x, count.y / resolution.y);
  if (shape == shape_arcs) {
    vec2 q = inTile(p, floor(p));
    float toArc = min(abs(distance(q, vec2(0.5)) - 0.5), abs(distance(q, vec2(-0.5)) - 0.5));
    return shapeStroke(toArc, thickness, softness, pixelLength);
  }
  // Lines and soft edges reach into the other tiles at the nearest corner.
  float toLine = 1.0;
  float filled = 0.0;
  for (int i = 0; i < 4; i++) {
    vec2 q = inTile(p, floor(p - 0.5) + vec2(i % 2, i / 2));
    toLine = min(toLine, segmentDistance(q, vec2(-0.5), vec2(0.5)));
    filled += shapeCoverage(abs(q.x) - 0.5, softness, pixelLength)
      * shapeCoverage(abs(q.y) - 0.5, softness, pixelLength)
      * shapeCoverage((q.x - q.y) * sqrt(0.5), softness, pixelLength);
  }
  return shape == shape_triangles ? min(filled, 1.0) : shapeStroke(toLine, thickness, softness, pixelLength);
}
