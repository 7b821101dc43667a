/*{
  "doc": "Grey cells around points that wander.",
  "params": {
    "scale": { "value": 5, "doc": "Cells across the picture." },
    "speed": { "value": 0.3, "doc": "How fast the points move." },
    "blending": { "value": 0.3, "doc": "How much a cell darkens towards its border." },
    "time": { "value": 0, "named": true, "doc": "The sketch's clock." }
  },
  "defaults": { "hdr": true }, "cost": 12
}*/
#include "_math.glsl"

float pixel(vec2 uv) {
  vec2 cell = floor(uv * scale);
  vec2 within = fract(uv * scale);
  float phase = time * speed * TURNS_A_RADIAN - 0.25;
  float nearest = 100.0;
  float shade = 0.0;
  for (int row = -1; row <= 1; row++) {
    for (int column = -1; column <= 1; column++) {
      vec2 other = cell + vec2(column, row);
      // The factor magnifies every rounding, so only this very order of operations gives Hydra's cells.
      vec2 hash = fract(sin(vec2(dot(other, vec2(127.1, 311.7)), dot(other, vec2(269.5, 183.3)))) * 43758.5453);
      vec2 turns = phase + 6.2831 * TURNS_A_RADIAN * hash;
      vec2 point = 0.5 + 0.5 * vec2(turnCosine(turns.x), turnCosine(turns.y));
      vec2 apart = vec2(column, row) + point - within;
      shade = dot(apart, apart) < nearest ? dot(point, vec2(0.3, 0.6)) : shade;
      nearest = min(nearest, dot(apart, apart));
    }
  }
  return shade * (1.0 - blending * sqrt(nearest));
}
