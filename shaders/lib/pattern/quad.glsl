// Quads for a stage with `instances`, which wrap around the picture's edges.
#include "shape/frame.glsl"

// Places a turned rectangle whose sides are the lengths `sides`. What leaves the picture comes back in
// further copies: draw each `copy` from 0 to below wraps.x * wraps.y, where `wraps` is 1 more than the
// number of pictures that its diagonal spans each way, rounded up.
mat3x2 quadPlace(vec2 centre, vec2 sides, float turn, int copy, ivec2 wraps, vec2 size) {
  vec2 extent = frameExtent(size);
  vec2 across = frameTurn(vec2(sides.x, 0.0), turn) / extent;
  vec2 down = frameTurn(vec2(0.0, sides.y), turn) / extent;
  vec2 reach = 0.5 * (abs(across) + abs(down));
  vec2 middle = fract(centre - reach) + reach - vec2(copy % wraps.x, copy / wraps.x);
  return mat3x2(across, down, middle - 0.5 * (across + down));
}
