/*{
  "doc": "Floor and wall tiles.",
  "example": "tiles(4, 'octagon')",
  "params": {
    "count": { "type": "count", "value": 4, "min": 1, "max": 64, "doc": "Tiles along the shorter side." },
    "shape": { "value": "square", "options": ["square", "diamond", "octagon", "triangle", "scale"], "doc": "Squares, upright or on a corner; octagons with small squares between; triangles; or fish scales." },
    "gap": { "value": 0.04, "min": 0, "max": 0.3, "named": true, "doc": "The gap between tiles, as a share of a tile." },
    "bevel": { "value": 0.05, "min": 0, "max": 0.5, "named": true, "doc": "The sloping edge, as a share of a tile." },
    "corner": { "value": 0.02, "min": 0, "max": 0.5, "named": true, "doc": "The radius of the corners, as a share of a tile." },
    "variation": { "value": 0.3, "min": 0, "max": 1, "named": true, "doc": "How much lower than white a tile may lie." },
    "output": { "value": "height", "options": ["height", "mask", "value", "color", "uv"], "named": true, "doc": "The relief; white tiles on black; a random grey or colour for each tile; or the position within it, as red and green." }
  },
  "cost": 7, "tiles": true, "grey": "output != output_color && output != output_uv"
}*/
#include "pattern/piece.glsl"
#include "shape/frame.glsl"

vec2 tileSize() {
  return frameExtent(resolution) / count;
}

// Every centre lies on a grid of half tiles.
uint bitsAt(vec2 centre) {
  return pieceBits(2.0 * centre, 2.0 * count, seed);
}

Piece square(vec2 p) {
  vec2 centre = floor(p) + 0.5;
  return Piece((0.5 - abs(p - centre)) * tileSize(), fract(p), bitsAt(centre));
}

// A square on its corner, with its tips at `reach` from the centre.
Piece diamond(vec2 p, vec2 centre, float reach) {
  vec2 away = abs(p - centre);
  vec2 sides = vec2(
    pieceSide(away, vec2(1.0), reach, tileSize()),
    pieceSide(away, away.x > away.y ? vec2(1.0, -1.0) : vec2(-1.0, 1.0), reach, tileSize()));
  return Piece(sides, 0.5 + 0.5 * (p - centre) / reach, bitsAt(centre));
}

// Squares whose corners are cut off by diamonds. At a reach of 0.5 they are diamonds too.
Piece cutSquare(vec2 p, float reach) {
  vec2 junction = floor(p + 0.5);
  float beyond = -pieceSide(abs(p - junction), vec2(1.0), reach, tileSize());
  if (beyond < 0.0) return diamond(p, junction, reach);
  if (reach == 0.5) return diamond(p, floor(p) + 0.5, reach);
  Piece piece = square(p);
  piece.sides = pieceNearest(piece.sides, beyond);
  return piece;
}

Piece triangle(vec2 uv) {
  vec2 cells = vec2(count.x, staggeredRows(count.y));
  vec2 size = frameExtent(resolution) / cells;
  vec2 p = uv * cells;
  float row = floor(p.y);
  float x = p.x + 0.5 * mod(row, 2.0);
  bool pointsUp = abs(fract(x) - 0.5) < 0.5 * (p.y - row);
  float middle = pointsUp ? floor(x) + 0.5 : floor(x + 0.5);
  vec2 fromTip = vec2(x - middle, pointsUp ? p.y - row : row + 1.0 - p.y);
  vec2 flanks = vec2(pieceSide(fromTip, vec2(1.0, -0.5), 0.0, size), pieceSide(fromTip, vec2(-1.0, -0.5), 0.0, size));
  uint bits = pieceBits(vec2(2.0 * middle, row), vec2(2.0, 1.0) * cells, seed);
  return Piece(pieceNearest(flanks, (1.0 - fromTip.y) * size.y), vec2(fromTip.x + 0.5, p.y - row), bits);
}

// The distance from the rim of a scale's disc, positive inside.
float insideDisc(vec2 offset) {
  return length(offset) < 1e-4 ? 0.5 * tileSize().y : pieceSide(offset, normalize(offset), 0.5, tileSize());
}

// Rows of discs, each half covered by the row above.
Piece fishScale(vec2 p) {
  float row = floor(2.0 * p.y);
  float shift = 0.5 * mod(row, 2.0);
  vec2 centre = vec2(floor(p.x + shift) + 0.5 - shift, 0.5 * row);
  if (distance(p, centre) > 0.5) centre += vec2(p.x < centre.x ? -0.5 : 0.5, 0.5);
  vec2 offset = p - centre;
  vec2 covering = -vec2(insideDisc(offset + vec2(0.5, 0.5)), insideDisc(offset + vec2(-0.5, 0.5)));
  return Piece(pieceNearest(covering, offset.y > 0.0 ? insideDisc(offset) : 1.0), offset + 0.5, bitsAt(centre));
}

Piece tileAt(vec2 uv) {
  if (shape == shape_diamond) return cutSquare(uv * count, 0.5);
  if (shape == shape_octagon) return cutSquare(uv * count, 1.0 - sqrt(0.5));
  if (shape == shape_triangle) return triangle(uv);
  if (shape == shape_scale) return fishScale(uv * count);
  return square(uv * count);
}

vec4 pixel(vec2 uv) {
  float tile = min(tileSize().x, tileSize().y);
  return piecePaint(tileAt(uv), output, vec4(tile * vec3(gap, bevel, corner), framePixel(resolution)), variation);
}
