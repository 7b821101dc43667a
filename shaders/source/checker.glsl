/*{
  "doc": "A checkerboard, black at the top left.",
  "example": "checker(8)",
  "params": {
    "count": { "type": "count", "even": true, "value": 8, "min": 2, "max": 64, "doc": "Squares along the shorter side, rounded up to even." }
  },
  "cost": 2,
  "tiles": true
}*/
#include "pattern/wave.glsl"

float pixel(vec2 uv) {
  vec2 pairs = 0.5 * count;
  float across = wavePulse(uv.x * pairs.x, 0.5, pairs.x / resolution.x);
  float down = wavePulse(uv.y * pairs.y, 0.5, pairs.y / resolution.y);
  return mix(across, 1.0 - across, down);
}
