/*{
  "doc": "Random greys without clumps: at any threshold, the white pixels are evenly spread.",
  "example": "blueNoise()",
  "passes": [{}, { "repeat": 5 }],
  "cost": 300, "tiles": true, "perPixel": true
}*/
#include "hash/hash.glsl"
#include "hash/lattice.glsl"

// The share of pixels that are darker than all their neighbours, and likewise brighter.
const float EXTREMES = 0.045;

float greyAt(vec2 texel) {
  return texelFetch(previousSampler, ivec2(latticeWrap(texel, resolution)), 0).r;
}

// The weight of one row's neighbours that are darker than the pixel, and of them all.
vec2 rowRank(vec2 here, int down) {
  float own = greyAt(here);
  vec2 rank = vec2(0.0);
  for (int across = -2; across <= 2; across++) {
    float weight = across == 0 && down == 0 ? 0.0 : exp(-float(across * across + down * down) / 4.5);
    rank += weight * vec2(own > greyAt(here + vec2(across, down)), 1.0);
  }
  return rank;
}

// Starts from white noise. Each pass replaces a pixel by its rank among its neighbours, which spreads
// the greys evenly over every neighbourhood.
float pixel(vec2 uv) {
  vec2 here = floor(uv * resolution);
  float chance = hashFloat(hashBits(ivec3(here, pass), seed));
  if (stage == 0) return chance;

  vec2 rank = rowRank(here, -2) + rowRank(here, -1) + rowRank(here, 0) + rowRank(here, 1) + rowRank(here, 2);
  float darker = rank.x / rank.y;
  if (darker < 0.001) return EXTREMES * chance;
  if (darker > 0.999) return 1.0 - EXTREMES * chance;
  return mix(EXTREMES, 1.0 - EXTREMES, darker + 0.02 * (chance - 0.5));
}
