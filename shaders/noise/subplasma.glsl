/*{
  "doc": "A grid of random greys, enlarged smoothly.",
  "example": "subplasma(8)",
  "params": {
    "scale": { "type": "count", "value": 8, "min": 1, "max": 64, "doc": "Greys along the shorter side." },
    "interpolation": { "value": "catmull-rom", "options": ["catmull-rom", "linear"], "doc": "Curves through the greys, or straight lines between them." }
  },
  "cost": 5, "tiles": true
}*/
#include "hash/lattice.glsl"

// The weights of the two greys before t and the two after it.
vec4 weights(float t) {
  float u = 1.0 - t;
  if (interpolation == interpolation_linear) return vec4(0.0, u, t, 0.0);
  float outer = 0.5 * t * u;
  return vec4(-outer * u, u + outer * (2.0 - 3.0 * t), t + outer * (2.0 - 3.0 * u), -outer * t);
}

float pixel(vec2 uv) {
  vec2 p = uv * scale - 0.5;
  vec2 first = floor(p) - 1.0;
  uvec4 x = uvec4(latticeSides(first.x, scale.x, 0, seed), latticeSides(first.x + 2.0, scale.x, 0, seed));
  uvec4 y = uvec4(latticeSides(first.y, scale.y, 1, seed), latticeSides(first.y + 2.0, scale.y, 1, seed));
  vec4 across = weights(fract(p.x));
  vec4 down = weights(fract(p.y));
  float sum = 0.0;
  for (int i = 0; i < 16; i++) {
    sum += across[i % 4] * down[i / 4] * latticeVector(x[i % 4] ^ y[i / 4]).x;
  }
  // The margin leaves room for a curve's overshoot.
  return clamp(0.5 + 0.42 * sum, 0.0, 1.0);
}
