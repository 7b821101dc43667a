// Simplex noise with a permutation polynomial, after McEwan and Gustavson.

// Any number that is congruent modulo 289 serves the polynomial, and a small one keeps it exact in floats.
float reduced(float x) {
  return x - 289.0 * roundEven(x * (1.0 / 289.0));
}

float polynomial(float x) {
  return (34.0 * x + 1.0) * x;
}

// Of a whole number. The half keeps the quotient clear of rounding.
float remainder(float x, float divisor) {
  return x - divisor * floor((x + 0.5) * (1.0 / divisor));
}

// What a corner adds at `offset` from it. `layer` is the hash of the corner's z.
float cornerWave(vec2 corner, float layer, vec3 offset) {
  float hash = remainder(polynomial(reduced(polynomial(layer + corner.y)) + corner.x), 289.0);
  float sevens = floor((hash + 0.5) * (1.0 / 7.0));
  // A point of a 7 x 7 grid, in fourteenths, which is folded onto an octahedron.
  vec2 grid = 4.0 * vec2(remainder(sevens, 7.0), hash - 7.0 * sevens) - 13.0;
  float rise = 14.0 - abs(grid.x) - abs(grid.y);
  bool below = rise < grid.x * (1.0 / 16.0);
  vec3 slope = vec3(below ? grid - 14.0 * sign(grid) : grid, rise);
  float weight = max(0.6 - dot(offset, offset), 0.0);
  weight *= weight;
  return weight * weight * dot(slope, offset) * (1.79284291400159 - 0.85373472095314 / 196.0 * dot(slope, slope));
}

float _noise(vec3 at) {
  vec3 cell = floor(at + (at.x + at.y + at.z) * (1.0 / 3.0));
  vec3 offset = at - cell + (cell.x + cell.y + cell.z) * (1.0 / 6.0);
  // How many of the other two axes each one is ahead of.
  vec3 ahead = step(offset.yzx, offset);
  vec3 rank = ahead - ahead.zxy + 1.0;
  vec3 first = step(1.5, rank);
  vec3 second = step(0.5, rank);

  vec2 base = vec2(reduced(cell.x), reduced(cell.y));
  float depth = reduced(cell.z);
  float near = reduced(polynomial(depth));
  float far = reduced(polynomial(depth + 1.0));
  return 3.0 * (cornerWave(base, near, offset)
    + cornerWave(base + first.xy, first.z > 0.0 ? far : near, offset - first + 1.0 / 6.0)
    + cornerWave(base + second.xy, second.z > 0.0 ? far : near, offset - second + 1.0 / 3.0)
    + cornerWave(base + 1.0, far, offset - 0.5));
}
