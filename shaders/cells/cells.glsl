/*{
  "doc": "Voronoi cells: the regions around randomly placed points.",
  "example": "cells(8)",
  "params": {
    "scale": { "type": "count", "value": 8, "min": 1, "max": 64, "doc": "Cells along the shorter side." },
    "metric": { "value": "euclidean", "options": ["euclidean", "manhattan", "chebyshev", "minkowski"], "named": true, "doc": "How distance is measured: in circles, diamonds, squares, or between them by `exponent`." },
    "output": { "value": "f1", "options": ["f1", "f2", "f2-f1", "edge", "value", "color", "smooth"], "named": true, "doc": "In cell widths: the distance to the nearest point, 2/3 of that to the second nearest, the difference of the two distances, or twice the distance to the cell's edge. Else a random grey or colour for each cell, or `f1` without its creases." },
    "jitter": { "value": 1, "min": 0, "max": 1, "named": true, "doc": "How far the points stray from a regular grid." },
    "exponent": { "value": 3, "min": 1, "max": 8, "named": true, "doc": "The Minkowski metric's power: 1 is Manhattan, 2 is Euclidean." },
    "smoothness": { "value": 0.3, "min": 0, "max": 1, "named": true, "doc": "How widely the output `smooth` blends neighbours, in cell widths." },
    "corner": { "value": 0, "min": 0, "max": 1, "named": true, "doc": "Rounds the corners of the Euclidean output `edge`, which turns cells into pebbles." },
    "evolve": { "value": 0, "min": 0, "max": 10, "named": true, "doc": "Moves the points. Give it `time` to animate: each is somewhere new after 1." },
    "loop": { "value": 0, "min": 0, "max": 10, "named": true, "perPixel": false, "doc": "The picture repeats when `evolve` has grown by this much. 0 never repeats." }
  },
  "cost": 16,
  "grey": "output != output_color",
  "tiles": true
}*/
#include "hash/hash.glsl"
#include "noise/octaves.glsl"
#include "noise/worley.glsl"

// The offset from p to the cell's point.
vec2 towards(vec2 cell, vec2 p) {
  uint bits = worleyBits(cell, scale, seed);
  vec2 depth = octaveDepth(evolve, loop, 1.0);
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

// Each edge of a cell lies half way between its point and a neighbour's.
float edgeDistance(vec2 p, vec2 home) {
  vec2 own = towards(home, p);
  float nearest = 2.0;
  float crowding = 0.0;
  float blend = max(0.15 * corner, 1e-5);
  for (int i = 0; i < 24; i++) {
    int slot = i < 12 ? i : i + 1;
    vec2 other = towards(home + vec2(slot % 5 - 2, slot / 5 - 2), p);
    float edge = 0.5 * (dot(other, other) - dot(own, own)) / max(distance(other, own), 1e-6);
    if (cornerGiven) crowding = crowding * softTerm(nearest - edge, blend) + softTerm(edge - nearest, blend);
    nearest = min(nearest, edge);
  }
  return cornerGiven ? nearest - blend * log2(max(crowding, 1.0)) : nearest;
}

vec4 pixel(vec2 uv) {
  vec2 p = uv * scale;
  // The 4 x 4 cells around the nearest lattice corner hold every point within 1.5 cells.
  vec2 first = floor(p + 0.5) - 2.0;
  vec2 home = first;
  vec2 ranks = vec2(1e9);
  float crowding = 0.0;
  float blend = max(0.25 * smoothness, 1e-5);
  for (int row = 0; row < 4; row++) {
    for (int column = 0; column < 4; column++) {
      vec2 cell = first + vec2(column, row);
      float ranked = rank(towards(cell, p));
      if (output == output_smooth) {
        float reach = rankToDistance(ranked);
        float closer = rankToDistance(ranks.x) - reach;
        // A point's pull ends before it leaves the cells searched.
        float pull = 1.0 - smoothstep(1.0, 1.5, reach);
        crowding = crowding * softTerm(closer, blend) + pull * softTerm(-closer, blend);
      }
      home = ranked < ranks.x ? cell : home;
      ranks = vec2(min(ranks.x, ranked), min(ranks.y, max(ranks.x, ranked)));
    }
  }
  float f1 = rankToDistance(ranks.x);
  float f2 = rankToDistance(ranks.y);
  vec3 random = hashVec3(hashBits(ivec2(latticeWrap(home, scale)), seed));
  if (output == output_color) return vec4(random, 1.0);

  float level = f1;
  if (output == output_f2) level = f2 * (2.0 / 3.0);
  if (output == output_f2_f1) level = f2 - f1;
  // Under another metric an edge is not straight; it is no nearer than half of f2 - f1.
  if (output == output_edge) level = metric == metric_euclidean ? 2.0 * edgeDistance(p, home) : f2 - f1;
  if (output == output_value) level = random.x;
  if (output == output_smooth) level = f1 + blend * (0.75 - log2(max(crowding, 1.0)));
  return vec4(vec3(clamp(level, 0.0, 1.0)), 1.0);
}
