// Octaves of Perlin noise, each twice as fine as the last and `falloff` times as strong.
#include "noise/octaves.glsl"
#include "noise/perlin.glsl"

float fbmNoise(vec2 p, vec2 period, int layers, float falloff, int key) {
  float sum = 0.0;
  float power = 0.0;
  float weight = 1.0;
  float frequency = 1.0;
  for (int i = 0; i < layers; i++) {
    sum += weight * perlinNoise(p * frequency + octaveShift(i, key), period * frequency, octaveKey(i, key));
    power += weight * weight;
    weight *= falloff;
    frequency *= 2.0;
  }
  return sum * inversesqrt(max(power, 1.0));
}

float fbmNoise(vec3 p, vec3 period, int layers, float falloff, int key) {
  float sum = 0.0;
  float power = 0.0;
  float weight = 1.0;
  float frequency = 1.0;
  for (int i = 0; i < layers; i++) {
    vec3 q = p * frequency + vec3(octaveShift(i, key), 0.0);
    sum += weight * perlinNoise(q, period * frequency, octaveKey(i, key));
    power += weight * weight;
    weight *= falloff;
    frequency *= 2.0;
  }
  return sum * inversesqrt(max(power, 1.0));
}
