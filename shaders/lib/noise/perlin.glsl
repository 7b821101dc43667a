// Gradient noise on a square lattice. Like every basis, it has mean 0 and a standard deviation near 1/3.
#include "hash/lattice.glsl"

// Scales the integers of perlinTilt, so that the noise has its deviation.
const float PERLIN_GAIN = 1.8 / 2147483648.0;

// The gradient at a lattice point. It is the inner loop of most textures, hence the single multiplication.
vec3 perlinTilt(uint bits) {
  uint mixed = bits * 0x484a4771u;
  return vec3(ivec3(mixed, mixed << 10, mixed << 20));
}

// One layer of the lattice, in a cell that is already wrapped. `within.z` is the height above the layer.
float perlinCell(vec2 cell, vec3 within, vec2 period, int key) {
  uvec2 x = latticeWrappedSides(cell.x, period.x, 0, key);
  uvec2 y = latticeWrappedSides(cell.y, period.y, 1, key);
  vec4 ramps = vec4(
    dot(perlinTilt(x[0] ^ y[0]), within),
    dot(perlinTilt(x[1] ^ y[0]), within - vec3(1.0, 0.0, 0.0)),
    dot(perlinTilt(x[0] ^ y[1]), within - vec3(0.0, 1.0, 0.0)),
    dot(perlinTilt(x[1] ^ y[1]), within - vec3(1.0, 1.0, 0.0)));
  return PERLIN_GAIN * latticeBlend(ramps, within.xy);
}

float perlinLayer(vec2 p, float lift, vec2 period, int key) {
  return perlinCell(latticeWrap(floor(p), period), vec3(p - floor(p), lift), period, key);
}

float perlinNoise(vec2 p, vec2 period, int key) {
  return perlinLayer(p, 0.0, period, key);
}

float perlinNoise(vec3 p, vec3 period, int key) {
  float layer = floor(p.z);
  float lift = p.z - layer;
  float below = perlinLayer(p.xy, lift, period.xy, latticeLayerKey(layer, period.z, key));
  float above = perlinLayer(p.xy, lift - 1.0, period.xy, latticeLayerKey(layer + 1.0, period.z, key));
  return mix(below, above, latticeEase(lift));
}

// The derivative of perlinLayer along x and y.
vec2 perlinLayerSlope(vec2 p, float lift, vec2 period, int key) {
  vec2 cell = floor(p);
  vec2 within = p - cell;
  uvec2 x = latticeSides(cell.x, period.x, 0, key);
  uvec2 y = latticeSides(cell.y, period.y, 1, key);
  vec2 eased = vec2(latticeEase(within.x), latticeEase(within.y));
  vec2 easing = 30.0 * within * within * (1.0 - within) * (1.0 - within);
  vec2 slope = vec2(0.0);
  for (int i = 0; i < 4; i++) {
    vec2 corner = vec2(i % 2, i / 2);
    vec3 tilt = perlinTilt(x[i % 2] ^ y[i / 2]);
    vec2 weights = mix(1.0 - eased, eased, corner);
    float ramp = dot(tilt, vec3(within - corner, lift));
    slope += weights.x * weights.y * tilt.xy + ramp * (2.0 * corner - 1.0) * easing * weights.yx;
  }
  return PERLIN_GAIN * slope;
}

// The exact derivative of the 2D noise along x and y.
vec2 perlinSlope(vec2 p, vec2 period, int key) {
  return perlinLayerSlope(p, 0.0, period, key);
}
