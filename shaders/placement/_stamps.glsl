// The body of `scatter` and `scatterGrid`, whose inputs and parameters it reads. Each says where its copies go.
#include "color/luma.glsl"
#include "hash/hash.glsl"
#include "pattern/quad.glsl"

const int STAMP_BACKGROUND_STAGE = 3;

// The copy that is drawn at this place in the order.
int stampNumber(int order);

// Its centre in uv, given two random numbers in 0..1.
vec2 stampCentre(int number, vec2 random);

struct Stamp {
  vec2 centre;
  vec2 sides;
  float turn;
  float shade;
};

Stamp stampOf(int quad) {
  int number = stampNumber(quad / int(wrapsX * wrapsY));
  uint bits = hashBits(number, seed);
  vec4 random = hashVec4(hashBits(bits + 1u));
  vec2 centre = fract(stampCentre(number, hashVec2(bits)));

  float factor = largest * (1.0 - clamp(variation, 0.0, 1.0) * random.x) * clamp(luma(sizeMap(centre, 0.0).rgb), 0.0, 1.0);
  if (luma(density(centre, 0.0).rgb) <= random.y) factor = 0.0;
  vec2 room = frameExtent(resolution) / sourceSize;
  float turn = angle + spread * (random.z - 0.5) + 360.0 * luma(angleMap(centre, 0.0).rgb);
  return Stamp(centre, factor * min(room.x, room.y) * sourceSize, turn, random.w);
}

// A quad is a pixel larger than its copy, to leave room for a smooth edge.
vec2 stampQuad(Stamp stamp) {
  return stamp.sides.x > 0.0 ? stamp.sides + framePixel(resolution) : vec2(0.0);
}

mat3x2 place(int quad) {
  Stamp stamp = stampOf(quad);
  return quadPlace(stamp.centre, stampQuad(stamp), stamp.turn, quad % int(wrapsX * wrapsY), ivec2(wrapsX, wrapsY), resolution);
}

// Copies are gathered with premultiplied colours, and this is the step back.
vec4 stampOnBackground(vec4 gathered) {
  float covered = min(gathered.a, 1.0);
  float alpha = covered + background.a * (1.0 - covered);
  vec3 rgb = gathered.rgb + background.rgb * background.a * (1.0 - covered);
  return alpha > 0.0 ? vec4(rgb / alpha, alpha) : background;
}

vec4 pixel(vec2 uv) {
  if (stage == STAMP_BACKGROUND_STAGE) return stampOnBackground(previous());

  Stamp stamp = stampOf(instance);
  vec2 offset = (uv - 0.5) * stampQuad(stamp);
  vec2 inPixels = max(stamp.sides / framePixel(resolution), 1e-6);
  vec2 cover = clamp(0.5 + 0.5 * inPixels - abs(offset) / framePixel(resolution), vec2(0.0), min(inPixels, 1.0));
  vec4 texel = source(0.5 + offset / max(stamp.sides, 1e-9), log2(sourceSize.x / inPixels.x));
  if (blend == blend_stencil) texel = vec4(1.0, 1.0, 1.0, clamp(luma(texel.rgb), 0.0, 1.0) * texel.a);
  texel *= tint(stamp.shade) * tintMap(stamp.centre, 0.0);
  return vec4(texel.rgb, 1.0) * texel.a * cover.x * cover.y;
}
