/*{
  "doc": "A brick wall or a parquet floor.",
  "example": "bricks(8)",
  "params": {
    "count": { "type": "count", "value": 8, "min": 2, "max": 64, "doc": "Rows along the shorter side, rounded up to whole repeats of the bond. With an aspect of 1, [x, y] is x bricks by y rows." },
    "aspect": { "value": 2, "min": 1, "max": 8, "perPixel": false, "doc": "A brick's length in rows, as nearly as tiling allows." },
    "bond": { "value": "running", "options": ["running", "stack", "english", "flemish", "random", "herringbone", "basket"], "named": true, "doc": "How the bricks are laid." },
    "mortar": { "value": 0.1, "min": 0, "max": 0.5, "named": true, "doc": "The gap between bricks, as a share of a row." },
    "bevel": { "value": 0.1, "min": 0, "max": 0.5, "named": true, "doc": "The sloping edge, as a share of a row." },
    "corner": { "value": 0.05, "min": 0, "max": 0.5, "named": true, "doc": "The radius of the corners, as a share of a row." },
    "variation": { "value": 0.3, "min": 0, "max": 1, "named": true, "doc": "How much lower than white a brick may lie." },
    "output": { "value": "height", "options": ["height", "mask", "value", "color", "uv", "direction"], "named": true, "doc": "The relief; white bricks on black; a random grey or colour for each brick; the position within it, as red and green; or white for those that stand upright." }
  },
  "cost": 7, "tiles": true, "grey": "output != output_color && output != output_uv"
}*/
#include "pattern/piece.glsl"
#include "shape/frame.glsl"

// The brick that starts at `start` and measures `span`, on a grid of `cells`.
Piece brick(vec2 uv, vec2 cells, vec2 start, vec2 span) {
  vec2 p = uv * cells - start;
  return Piece(min(p, span - p) * frameExtent(resolution) / cells, p / span, pieceBits(start, cells, seed));
}

// The bonds that lay bricks in rows, on a grid of half bricks.
Piece coursed(vec2 uv, float rows) {
  float row = floor(uv.y * rows);
  float odd = mod(row, 2.0);
  float repeat = bond == bond_flemish ? 3.0 : 2.0;
  // A GPU's division is not exact, and a half must round the same way on each.
  float halves = repeat * max(floor(2.0 * count.x / (max(aspect, 0.01) * repeat) + 0.5001), 1.0);

  float shift = bond == bond_running ? odd : 0.0;
  if (bond == bond_english) shift = 0.5 * odd;
  if (bond == bond_flemish) shift = 1.5 * odd;
  if (bond == bond_random) shift = 2.0 * hashFloat(hashBits(int(row), seed));
  float x = uv.x * halves + shift;

  float start = repeat * floor(x / repeat);
  bool header = bond == bond_english ? odd == 1.0 : bond == bond_flemish && x - start >= 2.0;
  return brick(vec2(x / halves, uv.y), vec2(halves, rows), vec2(header ? floor(x) : start, row), vec2(header ? 1 : 2, 1));
}

bool isUpright(vec2 cell, float span) {
  vec2 block = floor((cell + 0.5) / span);
  return bond == bond_basket ? mod(block.x + block.y, 2.0) != 0.0 : latticeWrap(cell.x - cell.y, 2.0 * span) >= span;
}

// The bonds that stand half of their bricks upright. Each is `span` cells long.
Piece crossed(vec2 uv, vec2 cells, float span) {
  vec2 cell = floor(uv * cells);
  if (bond == bond_basket) {
    vec2 block = floor((cell + 0.5) / span);
    if (!isUpright(cell, span)) return brick(uv, cells, vec2(block.x * span, cell.y), vec2(span, 1.0));
    return brick(uv, cells, vec2(cell.x, block.y * span), vec2(1.0, span));
  }
  float stair = latticeWrap(cell.x - cell.y, 2.0 * span);
  if (!isUpright(cell, span)) return brick(uv, cells, cell - vec2(stair, 0.0), vec2(span, 1.0));
  return brick(uv, cells, cell - vec2(0.0, 2.0 * span - 1.0 - stair), vec2(1.0, span));
}

vec4 pixel(vec2 uv) {
  bool crosses = bond == bond_herringbone || bond == bond_basket;
  float span = max(floor(aspect + 0.5), 1.0);
  float repeat = crosses ? 2.0 * span : bond == bond_stack || bond == bond_random ? 1.0 : 2.0;
  vec2 cells = repeat * ceil((count - 0.5) / repeat);
  Piece piece = crosses ? crossed(uv, cells, span) : coursed(uv, cells.y);
  if (output == output_direction) return vec4(vec3(crosses && isUpright(floor(uv * cells), span)), 1.0);
  float row = frameExtent(resolution).y / cells.y;
  return piecePaint(piece, output, vec4(row * vec3(mortar, bevel, corner), framePixel(resolution)), variation);
}
