// Random heights on a square lattice, smoothly blended.
#include "hash/lattice.glsl"

float valueNoise(vec2 p, vec2 period, int key) {
  vec2 cell = floor(p);
  uvec2 x = latticeSides(cell.x, period.x, 0, key);
  uvec2 y = latticeSides(cell.y, period.y, 1, key);
  vec4 heights = vec4(
    latticeVector(x[0] ^ y[0]).x,
    latticeVector(x[1] ^ y[0]).x,
    latticeVector(x[0] ^ y[1]).x,
    latticeVector(x[1] ^ y[1]).x);
  return 0.74 * latticeBlend(heights, p - cell);
}

float valueNoise(vec3 p, vec3 period, int key) {
  float layer = floor(p.z);
  float lift = smoothstep(0.0, 1.0, p.z - layer);
  vec2 layers = vec2(
    valueNoise(p.xy, period.xy, latticeLayerKey(layer, period.z, key)),
    valueNoise(p.xy, period.xy, latticeLayerKey(layer + 1.0, period.z, key)));
  // Weights of unit length keep the contrast from dipping between layers.
  return dot(layers, normalize(vec2(1.0 - lift, lift)));
}
