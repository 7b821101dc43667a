// What bricks, tiles and honeycombs have in common: the plane is cut into pieces, with gaps between them.
#include "hash/hash.glsl"
#include "hash/lattice.glsl"
#include "shape/coverage.glsl"

struct Piece {
  vec2 sides;  // The distances to its two nearest sides, as lengths
  vec2 within; // The position in its bounding box, from 0 to 1
  uint bits;   // Its own random bits
};

// The random bits of the piece at a whole-numbered place in a pattern that repeats.
uint pieceBits(vec2 place, vec2 period, int key) {
  return hashBits(ivec2(latticeWrap(place, period)), key);
}

// The distance from p to the side where dot(p, outwards) is `limit`, when a unit of p is `cellSize` long.
float pieceSide(vec2 p, vec2 outwards, float limit, vec2 cellSize) {
  return (limit - dot(p, outwards)) / length(outwards / cellSize);
}

// The two least of three distances.
vec2 pieceNearest(vec2 two, float third) {
  return vec2(min(min(two.x, two.y), third), clamp(third, min(two.x, two.y), max(two.x, two.y)));
}

// The options of the parameter `output`, in order.
const int PIECE_HEIGHT = 0, PIECE_MASK = 1, PIECE_VALUE = 2, PIECE_COLOR = 3, PIECE_UV = 4;

// Paints a piece. `lengths` holds the gap, the bevel, the corners' radius and one pixel.
vec4 piecePaint(Piece piece, int view, vec4 lengths, float unevenness) {
  vec3 random = hashVec3(piece.bits);
  if (view == PIECE_VALUE) return vec4(random.xxx, 1.0);
  if (view == PIECE_COLOR) return vec4(random, 1.0);
  if (view == PIECE_UV) return vec4(piece.within, 0.0, 1.0);

  lengths = max(lengths, 0.0);
  vec2 beyond = 0.5 * lengths.x + lengths.z - piece.sides;
  float edge = (min(beyond.x, beyond.y) > 0.0 ? length(beyond) : max(beyond.x, beyond.y)) - lengths.z;
  // A pixel on a narrow gap also covers some of the next piece, so a gap of 0 leaves no line.
  float nextEdge = min(piece.sides.x, piece.sides.y) + 0.5 * lengths.x;
  float shoulder = view == PIECE_MASK ? 0.0 : lengths.y;
  float level = shapeBevel(edge, shoulder, lengths.w) + shapeBevel(nextEdge, shoulder, lengths.w);
  if (view == PIECE_HEIGHT) level *= 1.0 - unevenness * random.x;
  return vec4(vec3(clamp(level, 0.0, 1.0)), 1.0);
}
