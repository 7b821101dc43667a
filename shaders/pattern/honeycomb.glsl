/*{
  "doc": "Hexagons that stand on a corner.",
  "example": "honeycomb(7)",
  "params": {
    "count": { "type": "count", "value": 7, "min": 1, "max": 64, "doc": "Hexagon widths along the shorter side. The rows are the even number that keeps them most regular." },
    "gap": { "value": 0.08, "min": 0, "max": 0.5, "named": true, "doc": "The gap between hexagons, as a share of their width." },
    "bevel": { "value": 0.1, "min": 0, "max": 0.5, "named": true, "doc": "The sloping edge, as a share of their width." },
    "corner": { "value": 0, "min": 0, "max": 0.5, "named": true, "doc": "Rounds the corners, over this share of their width." },
    "variation": { "value": 0.3, "min": 0, "max": 1, "named": true, "doc": "How much lower than white a hexagon may lie." },
    "output": { "value": "height", "options": ["height", "mask", "value", "color", "uv"], "named": true, "doc": "The relief; white hexagons on black; a random grey or colour for each hexagon; or the position within it, as red and green." }
  },
  "cost": 7, "tiles": true, "grey": "output != output_color && output != output_uv"
}*/
#include "pattern/piece.glsl"
#include "shape/frame.glsl"

vec4 pixel(vec2 uv) {
  // On this grid of half widths and rows, the centres are the points with an even sum.
  vec2 cells = vec2(2.0 * count.x, staggeredRows(count.y));
  vec2 size = frameExtent(resolution) / cells;
  vec2 p = uv * cells;
  vec2 even = 2.0 * floor(0.5 * p + 0.5);
  vec2 odd = 2.0 * floor(0.5 * p) + 1.0;
  vec2 centre = dot(abs(p - even), vec2(1.0, 3.0)) < 2.0 ? even : odd;

  vec2 away = abs(p - centre);
  vec2 roof = vec2(pieceSide(away, vec2(1.0, 3.0), 2.0, size), pieceSide(away, vec2(-1.0, 3.0), 2.0, size));
  vec2 sides = pieceNearest(roof, (1.0 - away.x) * size.x);
  Piece piece = Piece(sides, 0.5 + (p - centre) * vec2(0.5, 0.75), pieceBits(centre, cells, seed));
  float across = min(2.0 * size.x, size.y / sqrt(0.75));
  return piecePaint(piece, output, vec4(across * vec3(gap, bevel, corner), framePixel(resolution)), variation);
}
