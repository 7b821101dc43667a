// Cracks: the edges of cells, made jagged, that open and close along their way and branch into finer ones.
#include "grunge/site.glsl"
#include "noise/worley.glsl"
#include "shape/coverage.glsl"

// An offset whose octaves are blended in straight lines, so that a crack has corners and no curls.
vec2 grungeZigzag(Site site) {
  vec2 sum = vec2(0.0);
  float weight = 0.15;
  for (int i = 0; i < 6; i++) {
    vec2 cells = grungeCells(site, vec2(1.5 * pow(2.2, float(i))));
    vec2 p = fract(site.uv + octaveShift(i, site.key)) * cells;
    uvec2 x = latticeSides(floor(p.x), cells.x, 0, site.key + i);
    uvec2 y = latticeSides(floor(p.y), cells.y, 1, site.key + i);
    vec2 upper = mix(latticeVector(x[0] ^ y[0]).xy, latticeVector(x[1] ^ y[0]).xy, fract(p.x));
    vec2 lower = mix(latticeVector(x[0] ^ y[1]).xy, latticeVector(x[1] ^ y[1]).xy, fract(p.x));
    sum += weight * mix(upper, lower, fract(p.y));
    weight *= 0.48;
  }
  return sum;
}

// The distance to the line half way between the two nearest points, in cells, and a random number for that line.
vec2 grungeNearestEdge(vec2 p, vec2 cells, int key) {
  vec3 first = vec3(9.0, 9.0, 0.0), second = first;
  for (int i = 0; i < 9; i++) {
    vec2 cell = floor(p) + vec2(i % 3 - 1, i / 3 - 1);
    vec3 random = latticeVector(worleyBits(cell, cells, key));
    vec3 point = vec3(cell + 0.5 - p + 0.42 * random.xy, random.z);
    float squared = dot(point.xy, point.xy);
    bool nearest = squared < dot(first.xy, first.xy);
    second = nearest ? first : squared < dot(second.xy, second.xy) ? point : second;
    first = nearest ? point : first;
  }
  return vec2(dot(0.5 * (first.xy + second.xy), normalize(second.xy - first.xy)), fract(4.0 * (first.z + second.z)));
}

float grungeCracks(Site site, float much) {
  vec2 uv = site.uv + grungeZigzag(site) / site.cells;
  float chipped = exp(0.5 * grungeField(site, vec2(7.0), 4, 0.8, 0).level);
  float strain = 0.3 * grungeField(site, vec2(0.75), 3, 0.55, 1).level + 1.8 * much - 0.55;
  float cracks = 0.0;
  float gape = 0.02;
  for (int i = 0; i < 3; i++) {
    vec2 cells = grungeCells(site, vec2(0.75 * pow(2.4, float(i))));
    vec2 edge = grungeNearestEdge(uv * cells, cells, site.key + i);
    float toEdge = edge.x * site.cells.x / cells.x;
    float open = clamp(strain + 0.5 * (edge.y - 0.4), 0.0, 1.0);
    cracks = max(cracks, shapeStroke(toEdge, gape * open * chipped, 0.002, site.pixel));
    // Finer cracks start from these, and die out away from them.
    strain += 0.3 * open * exp(-5.0 * toEdge) - 0.33;
    gape *= 0.62;
  }
  return cracks;
}
