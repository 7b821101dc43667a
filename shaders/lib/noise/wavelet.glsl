// A short train of waves at each lattice point, in a random direction: noise of one narrow band of sizes.
#include "hash/lattice.glsl"
#include "noise/sine.glsl"

float waveletTrain(uint bits, vec2 offset, float turns) {
  vec3 random = latticeVector(bits);
  vec2 direction = random.xy * inversesqrt(dot(random.xy, random.xy) + 1e-6);
  return turnCosine(1.2 * dot(direction, offset) + random.z + turns);
}

// The waves travel as z grows, and are back after each whole unit.
float waveletLayer(vec2 p, float lift, vec2 period, int key) {
  vec2 cell = floor(p);
  vec2 within = p - cell;
  uvec2 x = latticeSides(cell.x, period.x, 0, key);
  uvec2 y = latticeSides(cell.y, period.y, 1, key);
  vec4 trains = vec4(
    waveletTrain(x[0] ^ y[0], within, lift),
    waveletTrain(x[1] ^ y[0], within - vec2(1.0, 0.0), lift),
    waveletTrain(x[0] ^ y[1], within - vec2(0.0, 1.0), lift),
    waveletTrain(x[1] ^ y[1], within - 1.0, lift));
  return 0.6 * latticeBlend(trains, within);
}

float waveletNoise(vec2 p, vec2 period, int key) {
  return waveletLayer(p, 0.0, period, key);
}

float waveletNoise(vec3 p, vec3 period, int key) {
  float layer = floor(p.z);
  float lift = p.z - layer;
  vec2 layers = vec2(
    waveletLayer(p.xy, lift, period.xy, latticeLayerKey(layer, period.z, key)),
    waveletLayer(p.xy, lift, period.xy, latticeLayerKey(layer + 1.0, period.z, key)));
  float eased = smoothstep(0.0, 1.0, lift);
  return dot(layers, normalize(vec2(1.0 - eased, eased)));
}
