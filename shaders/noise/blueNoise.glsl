/*{
  "doc": "Random greys without clumps: at any threshold, the white pixels are evenly spread.",
  "example": "blueNoise()",
  "passes": [{}, { "repeat": 5 }],
  "cost": 40, "tiles": true, "perPixel": true
}*/
#include "hash/hash.glsl"

// The share of pixels that are darker than all their neighbours, and likewise brighter.
const float EXTREMES = 0.045;

// Starts from white noise. Each pass replaces a pixel by its rank among its neighbours, which spreads
// the greys evenly over every neighbourhood.
float pixel(vec2 uv) {
  ivec2 here = ivec2(uv * resolution);
  float chance = hashFloat(hashBits(ivec3(here, pass), seed));
  if (stage == 0) return chance;

  ivec2 size = ivec2(resolution);
  float own = texelFetch(previousSampler, here, 0).r;
  float darker = 0.0;
  float total = 0.0;
  for (int down = -2; down <= 2; down++) {
    int row = (here.y + down + 2 * size.y) % size.y;
    for (int across = -2; across <= 2; across++) {
      if (across == 0 && down == 0) continue;
      int column = (here.x + across + 2 * size.x) % size.x;
      float weight = exp(-float(across * across + down * down) / 4.5);
      darker += own > texelFetch(previousSampler, ivec2(column, row), 0).r ? weight : 0.0;
      total += weight;
    }
  }
  if (darker == 0.0) return EXTREMES * chance;
  if (darker == total) return 1.0 - EXTREMES * chance;
  return mix(EXTREMES, 1.0 - EXTREMES, darker / total + 0.02 * (chance - 0.5));
}
