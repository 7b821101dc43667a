// Gradient noise on triangles and tetrahedra, which shows less of a grid than Perlin's.
#include "hash/lattice.glsl"

// A corner's share. It ends at the squared distance `reach`, which must not pass the opposite side.
float simplexBump(uint bits, vec3 offset, float squared, float reach) {
  float weight = max(1.0 - squared / reach, 0.0);
  return weight * weight * weight * dot(latticeVector(bits), offset);
}

// One layer of triangles, seen from `lift` above it.
float simplexLayer(vec2 p, float lift, vec2 period, int key) {
  const float rowHeight = 0.8660254;
  float rows = staggeredRows(period.y);
  float y = p.y * rows / period.y;
  float sum = 0.0;
  for (int side = 0; side < 2; side++) {
    float row = floor(y) + float(side);
    float x = p.x - fract(row * 0.5);
    uint rowBits = latticeLine(int(latticeWrap(row, rows)), 1, key);
    uvec2 columns = latticeSides(floor(x), period.x, 0, key);
    vec2 left = vec2(fract(x), (y - row) * rowHeight);
    vec2 right = left - vec2(1.0, 0.0);
    sum += simplexBump(rowBits ^ columns[0], vec3(left, lift), dot(left, left), 0.75);
    sum += simplexBump(rowBits ^ columns[1], vec3(right, lift), dot(right, right), 0.75);
  }
  return 2.85 * sum;
}

float simplexNoise(vec2 p, vec2 period, int key) {
  return simplexLayer(p, 0.0, period, key);
}

// The tetrahedra of a body-centred cubic lattice, which repeats at any whole period. It is two cubic
// lattices, and the two nearest points of each are the corners of the tetrahedron around p.
float simplexNoise(vec3 p, vec3 period, int key) {
  float sum = 0.0;
  for (int centred = 0; centred < 2; centred++) {
    vec3 q = p - 0.5 * float(centred);
    vec3 nearest = floor(q + 0.5);
    vec3 away = abs(q - nearest);
    vec3 axis = away.x >= max(away.y, away.z) ? vec3(1, 0, 0) : away.y >= away.z ? vec3(0, 1, 0) : vec3(0, 0, 1);
    for (int second = 0; second < 2; second++) {
      vec3 point = nearest + float(second) * axis * (2.0 * step(nearest, q) - 1.0);
      ivec2 line = ivec2(latticeWrap(point.xy, period.xy));
      int layerKey = latticeLayerKey(2.0 * point.z + float(centred), 2.0 * period.z, key);
      vec3 offset = q - point;
      uint bits = latticeLine(line.x, 0, layerKey) ^ latticeLine(line.y, 1, layerKey);
      sum += simplexBump(bits, offset, dot(offset, offset), 0.5);
    }
  }
  return 4.1 * sum;
}
