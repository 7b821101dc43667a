// The distance to the nearest of a set of points, one in each lattice cell.
#include "hash/lattice.glsl"

uint worleyBits(vec2 cell, vec2 period, int key) {
  ivec2 line = ivec2(latticeWrap(cell, period));
  return latticeLine(line.x, 0, key) ^ latticeLine(line.y, 1, key);
}

// Where a cell's point lies, from the cell's centre: each coordinate is within 0.5.
vec2 worleyPoint(uint bits) {
  return 0.5 * latticeVector(bits).xy;
}

// The point glides to a new place in its cell for each unit of z, and is back after `period` units.
vec2 worleyPoint(uint bits, float z, float period) {
  float layer = floor(z);
  float t = z - layer;
  vec2 places[4];
  for (int i = 0; i < 4; i++) {
    places[i] = worleyPoint(bits ^ (bits >> 7) * uint(latticeLayerKey(layer + float(i - 1), period, 0)));
  }
  // A Catmull-Rom spline never halts at a place, but may swing a little out of the cell.
  vec2 leaving = 0.5 * (places[2] - places[0]);
  vec2 arriving = 0.5 * (places[3] - places[1]);
  vec2 swing = t * (1.0 - t) * ((1.0 - t) * leaving - t * arriving);
  return clamp(mix(places[1], places[2], smoothstep(0.0, 1.0, t)) + swing, -0.5, 0.5);
}

// Only the neighbouring cells are searched, and no point beyond them is nearer than 1.
float worleyFromSquared(float squared) {
  return (sqrt(min(squared, 1.0)) - 0.43) * 1.9;
}

float worleyNoise(vec2 p, vec2 period, int key) {
  float squared = 1.0;
  for (int i = 0; i < 9; i++) {
    vec2 cell = floor(p) + vec2(i % 3 - 1, i / 3 - 1);
    vec2 offset = cell + 0.5 - p + worleyPoint(worleyBits(cell, period, key));
    squared = min(squared, dot(offset, offset));
  }
  return worleyFromSquared(squared);
}

// The 2D noise, with points that wander as z grows.
float worleyDrift(vec3 p, vec3 period, int key) {
  float squared = 1.0;
  for (int i = 0; i < 9; i++) {
    vec2 cell = floor(p.xy) + vec2(i % 3 - 1, i / 3 - 1);
    vec2 offset = cell + 0.5 - p.xy + worleyPoint(worleyBits(cell, period.xy, key), p.z, period.z);
    squared = min(squared, dot(offset, offset));
  }
  return worleyFromSquared(squared);
}

float worleyNoise(vec3 p, vec3 period, int key) {
  float squared = 1.0;
  for (int i = 0; i < 27; i++) {
    vec3 cell = floor(p) + vec3(i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1);
    uint bits = worleyBits(cell.xy, period.xy, latticeLayerKey(cell.z, period.z, key));
    vec3 offset = cell + 0.5 - p + 0.5 * latticeVector(bits);
    squared = min(squared, dot(offset, offset));
  }
  return (sqrt(squared) - 0.52) * 1.95;
}
