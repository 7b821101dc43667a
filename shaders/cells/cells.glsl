/*{
  "doc": "Voronoi cells: the regions around randomly placed points.",
  "example": "cells(8)",
  "params": {
    "scale": { "type": "count", "value": 8, "min": 1, "max": 64, "doc": "Cells along the shorter side." },
    "metric": { "value": "euclidean", "options": ["euclidean", "manhattan", "chebyshev", "minkowski"], "named": true, "doc": "How distance is measured: in circles, diamonds, squares, or between them by `exponent`." },
    "output": { "value": "f1", "options": ["f1", "f2", "f2-f1", "edge", "value", "color", "smooth", "uv"], "named": true, "doc": "In cell widths: the distance to the nearest point, 2/3 of that to the second nearest, the difference of the two distances, or twice the distance to the cell's edge. Else a random grey or colour for each cell; `f1` without its creases; or the position in the cell as red and green, which are 0.5 at its point." },
    "jitter": { "value": 1, "min": 0, "max": 1, "named": true, "doc": "How far the points stray from a regular grid." },
    "exponent": { "value": 3, "min": 1, "max": 8, "named": true, "doc": "The Minkowski metric's power: 1 is Manhattan, 2 is Euclidean." },
    "smoothness": { "value": 0.3, "min": 0, "max": 1, "named": true, "doc": "How widely the output `smooth` blends neighbours, in cell widths." },
    "corner": { "value": 0, "min": 0, "max": 1, "named": true, "doc": "Rounds the corners of the Euclidean output `edge`, which turns cells into pebbles." },
    "evolve": { "value": 0, "min": 0, "max": 10, "named": true, "period": "loop", "doc": "Moves the points. Give it `time` to animate: each is somewhere new after 1." },
    "loop": { "value": 0, "min": 0, "max": 10, "named": true, "perPixel": false, "doc": "The picture repeats when `evolve` has grown by this much. 0 never repeats." }
  },
  "cost": 16,
  "grey": "output != output_color && output != output_uv",
  "tiles": true
}*/
#include "hash/hash.glsl"
#include "noise/octaves.glsl"
#include "noise/worley.glsl"

// The offset from p to the cell's point.
vec2 towards(vec2 cell, vec2 p) {
  uint bits = worleyBits(cell, scale, seed);
  vec2 depth = octaveDepth(evolve, loopGiven ? loop : 0.0, 1.0);
  vec2 stray = evolveGiven ? worleyPoint(bits, depth.x, depth.y) : worleyPoint(bits);
  return cell + 0.5 - p + clamp(jitter, 0.0, 1.0) * stray;
}

// Orders points as their distances do, and spares the root.
float rank(vec2 offset) {
  vec2 d = abs(offset);
  if (metric == metric_manhattan) return d.x + d.y;
  if (metric == metric_chebyshev) return max(d.x, d.y);
  if (metric == metric_euclidean) return dot(d, d);
  float power = clamp(exponent, 0.25, 64.0);
  float longer = max(max(d.x, d.y), 1e-6);
  return longer * pow(1.0 + pow(max(min(d.x, d.y) / longer, 1e-6), power), 1.0 / power);
}

float rankToDistance(float ranked) {
  return metric == metric_euclidean ? sqrt(ranked) : ranked;
}

// A soft minimum that ignores the order of its terms is the logarithm of a sum of these.
float softTerm(float excess, float blend) {
  return exp2(-max(excess, 0.0) / blend);
}

// The least of some distances, and the sum that softens it.
struct Least {
  float gap;
  float crowding;
};

// Each edge of a cell lies half way between its point and a neighbour's.
void searchEdges(inout Least least, vec2 p, vec2 home, int row, float blend) {
  vec2 own = towards(home, p);
  for (int column = -2; column <= 2; column++) {
    vec2 apart = towards(home + vec2(column, row), p) - own;
    float edge = dot(own + 0.5 * apart, apart) * inversesqrt(dot(apart, apart) + 1e-12);
    if (row == 0 && column == 0) edge = 1e3;
    least.crowding = least.crowding * softTerm(least.gap - edge, blend) + softTerm(edge - least.gap, blend);
    least.gap = min(least.gap, edge);
  }
}

// Rows are written out, here and below: Mesa unrolls only short loops, and runs the others three times slower.
float edgeDistance(vec2 p, vec2 home) {
  float blend = max(0.15 * corner, 1e-5);
  Least least = Least(2.0, 0.0);
  searchEdges(least, p, home, -2, blend);
  searchEdges(least, p, home, -1, blend);
  searchEdges(least, p, home, 0, blend);
  searchEdges(least, p, home, 1, blend);
  searchEdges(least, p, home, 2, blend);
  return cornerGiven ? least.gap - blend * log2(max(least.crowding, 1.0)) : least.gap;
}

// The cell of the nearest point so far, the ranks of the two nearest, and the sum that softens f1.
struct Nearest {
  vec2 home;
  vec2 ranks;
  float crowding;
};

void searchPoints(inout Nearest found, vec2 p, int row, float blend) {
  for (int column = -2; column < 2; column++) {
    // The 4 x 4 cells around the nearest lattice corner hold every point within 1.5 cells.
    vec2 cell = floor(p + 0.5) + vec2(column, row);
    float ranked = rank(towards(cell, p));
    if (output == output_smooth) {
      float reach = rankToDistance(ranked);
      float closer = rankToDistance(found.ranks.x) - reach;
      // A point's pull ends before it leaves the cells searched.
      float pull = 1.0 - smoothstep(1.0, 1.5, reach);
      found.crowding = found.crowding * softTerm(closer, blend) + pull * softTerm(-closer, blend);
    }
    found.home = ranked < found.ranks.x ? cell : found.home;
    found.ranks = vec2(min(found.ranks.x, ranked), min(found.ranks.y, max(found.ranks.x, ranked)));
  }
}

vec4 pixel(vec2 uv) {
  vec2 p = uv * scale;
  float blend = max(0.25 * smoothness, 1e-5);
  Nearest found = Nearest(floor(p), vec2(1e9), 0.0);
  searchPoints(found, p, -2, blend);
  searchPoints(found, p, -1, blend);
  searchPoints(found, p, 0, blend);
  searchPoints(found, p, 1, blend);
  float f1 = rankToDistance(found.ranks.x);
  float f2 = rankToDistance(found.ranks.y);
  vec3 random = hashVec3(hashBits(ivec2(latticeWrap(found.home, scale)), seed));
  if (output == output_color) return vec4(random, 1.0);
  if (output == output_uv) {
    // The more the points stray, the farther a cell reaches from its own.
    vec2 within = 0.5 - towards(found.home, p) / (1.0 + clamp(jitter, 0.0, 1.0));
    return vec4(clamp(within, 0.0, 1.0), 0.0, 1.0);
  }

  float level = f1;
  if (output == output_f2) level = f2 * (2.0 / 3.0);
  if (output == output_f2_f1) level = f2 - f1;
  // Under another metric an edge is not straight; it is no nearer than half of f2 - f1.
  if (output == output_edge) level = metric == metric_euclidean ? 2.0 * edgeDistance(p, found.home) : f2 - f1;
  if (output == output_value) level = random.x;
  if (output == output_smooth) level = f1 + blend * (0.75 - log2(max(found.crowding, 1.0)));
  return vec4(vec3(clamp(level, 0.0, 1.0)), 1.0);
}
