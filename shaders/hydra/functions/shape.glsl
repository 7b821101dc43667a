/*{
  "doc": "A white regular polygon on black.",
  "params": {
    "sides": { "value": 3, "doc": "How many." },
    "radius": { "value": 0.3, "doc": "From the middle to a side, where 1 reaches the edge." },
    "smoothing": { "value": 0.01, "doc": "The width of its soft edge." }
  },
  "defaults": { "hdr": true }, "cost": 3
}*/
#include "_math.glsl"

float pixel(vec2 uv) {
  vec2 away = 2.0 * uv - 1.0;
  float wedges = (angleOf(away.x, away.y) + FULL_TURN / 2.0) * sides * (1.0 / FULL_TURN);
  float reach = length(away) * turnCosine((floor(wedges + 0.5) - wedges) * (FULL_TURN * TURNS_A_RADIAN) / sides);
  return 1.0 - smoothEdge(radius, radius + smoothing + 1e-7, reach);
}
