// The body of `scatter` and `scatterGrid`, whose inputs and parameters it reads. Each says where its copies go.
#include "color/luma.glsl"
#include "hash/hash.glsl"
#include "pattern/quad.glsl"

const int STAMP_DEPTH_STAGE = 3, STAMP_LAST_STAGE = 4;

// The copy that is drawn at this place in the order.
int stampNumber(int order);

// Its centre in uv, given two random numbers in 0..1.
vec2 stampCentre(int number, vec2 random);

struct Stamp {
  vec2 centre;
  vec2 sides;
  float turn;
  float shade;
  uint bits;
};

Stamp stampOf(int quad) {
  int number = stampNumber(quad / int(wrapsX * wrapsY));
  uint bits = hashBits(number, seed);
  vec4 random = hashVec4(hashBits(bits + 1u));
  vec3 spot = vec3(fract(stampCentre(number, hashVec2(bits))), 1.0);
  if (minDistanceGiven && spacing > 0.0) spot = texelFetch(lookupSampler, ivec2(number & 1023, number >> 10), 0).xyz;
  vec2 centre = spot.xy;

  float factor = largest * (1.0 - clamp(variation, 0.0, 1.0) * random.x) * clamp(luma(sizeMap(centre, 0.0).rgb), 0.0, 1.0);
  if (luma(density(centre, 0.0).rgb) <= random.y || spot.z == 0.0) factor = 0.0;
  vec2 room = frameExtent(resolution) / sourceSize;
  float turn = angle + spread * (random.z - 0.5) + 360.0 * luma(angleMap(centre, 0.0).rgb);
  return Stamp(centre, factor * min(room.x, room.y) * sourceSize * vec2(widening, 1.0), turn, random.w, hashBits(bits + 2u));
}

// A quad is a pixel larger than its copy, to leave room for a smooth edge.
vec2 stampQuad(Stamp stamp) {
  return stamp.sides.x > 0.0 ? stamp.sides + framePixel(resolution) : vec2(0.0);
}

mat3x2 place(int quad) {
  Stamp stamp = stampOf(quad);
  return quadPlace(stamp.centre, stampQuad(stamp), stamp.turn, quad % int(wrapsX * wrapsY), ivec2(wrapsX, wrapsY), resolution);
}

// ---- One copy, at a position `within` it that runs from 0 to 1 ----

vec2 stampPixels(Stamp stamp) {
  return max(stamp.sides / framePixel(resolution), 1e-6);
}

float stampLevel(Stamp stamp) {
  return log2(sourceSize.x / stampPixels(stamp).x * max(widening, 1.0) / sheetRows);
}

// The position in the source. On a sheet it keeps away from the next picture, which a mipmap level would mix in.
vec2 stampSourceUv(Stamp stamp, vec2 within, float level) {
  if (!choicesGiven || choices < 2) return within;
  float choice = floor(hashFloat(hashBits(stamp.bits + 1u)) * float(choices));
  vec2 margin = min(0.5 * exp2(ceil(max(level, 0.0))) * sheetRows / sourceSize, 0.5);
  float row = floor((choice + 0.5) / sheetRows);
  return (vec2(choice - row * sheetRows, row) + clamp(within, margin, 1.0 - margin)) / sheetRows;
}

vec4 stampTexel(Stamp stamp, vec2 within, float level) {
  return source(stampSourceUv(stamp, within, level), level);
}

// The shape is read sharp: a mipmap would widen it, and more so in a small picture.
bool stampIsSolid(Stamp stamp, vec2 within) {
  vec4 texel = stampTexel(stamp, within, 0.0);
  return texel.a >= 0.5 && luma(texel.rgb) > 0.001 && all(lessThan(abs(within - 0.5), vec2(0.50001)));
}

float stampGround() {
  return luma(ground().rgb);
}

// What is added to the source's own height.
float stampRise(Stamp stamp, vec2 within) {
  vec3 random = hashVec3(stamp.bits);
  float bed = groundGiven ? mix(luma(ground(stamp.centre, 0.0).rgb), stampGround(), drape) : 0.0;
  return bed + lift * random.x + tilt * sqrt(random.y) * dot(within - 0.5, frameHeading(360.0 * random.z)) - sink;
}

float stampHeight(Stamp stamp, vec2 within) {
  return luma(stampTexel(stamp, within, stampLevel(stamp)).rgb) + stampRise(stamp, within);
}

vec4 stampTint(Stamp stamp) {
  return tint(stamp.shade) * tintMap(stamp.centre, 0.0);
}

// ---- Blending colours ----

// Copies are gathered with premultiplied colours.
vec4 stampColor(Stamp stamp, vec2 offset, vec2 within) {
  vec2 cover = clamp(0.5 + 0.5 * stampPixels(stamp) - abs(offset) / framePixel(resolution), vec2(0.0), min(stampPixels(stamp), 1.0));
  vec4 texel = stampTexel(stamp, within, stampLevel(stamp));
  if (blend == blend_stencil) texel = vec4(1.0, 1.0, 1.0, clamp(luma(texel.rgb), 0.0, 1.0) * texel.a);
  texel *= stampTint(stamp);
  if ((groundGiven || liftGiven || tiltGiven || sinkGiven) && stampIsSolid(stamp, within)) texel.rgb += stampRise(stamp, within);
  return vec4(texel.rgb, 1.0) * texel.a * cover.x * cover.y;
}

vec4 stampOnBackground(vec4 gathered) {
  float covered = min(gathered.a, 1.0);
  float alpha = covered + background.a * (1.0 - covered);
  vec3 rgb = gathered.rgb + background.rgb * background.a * (1.0 - covered);
  return alpha > 0.0 ? vec4(rgb / alpha, alpha) : background;
}

// A black ground counts as none, and hides nothing.
vec4 stampOnGround(vec4 color) {
  return groundGiven && stampGround() > 0.0 ? vec4(max(color.rgb, stampGround()), 1.0) : color;
}

// ---- The depth test ----

// Positive floats are ordered as their bits are. So with the height in the high bits and the quad's number in the low
// ones, blending by the maximum leaves the number of the highest, or of the last among equals. Zero stands for none.
const int STAMP_LEAST_KEY = 0x00800000;

int stampQuadBits() {
  return findMSB(int(quads)) + 1;
}

float stampKey(Stamp stamp, vec2 within) {
  float height = stampHeight(stamp, within);
  bool buried = groundGiven && stampGround() > 0.0 && height < stampGround() - 1e-4;
  if (buried || !stampIsSolid(stamp, within)) return 0.0;
  int steps = 1 << (30 - stampQuadBits());
  int depth = min(int((0.5 + 0.5 * height / (1.0 + abs(height))) * float(steps)), steps - 1);
  return intBitsToFloat(STAMP_LEAST_KEY + (depth << stampQuadBits() | instance));
}

vec4 stampWinner(float key, vec2 uv) {
  if (key == 0.0 && output == output_all) return vec4(0.0, 0.0, 0.0, stampGround());
  if (key == 0.0) return output == output_height ? stampOnGround(background) : background;
  int quad = (floatBitsToInt(key) - STAMP_LEAST_KEY) & ((1 << stampQuadBits()) - 1);
  Stamp stamp = stampOf(quad);
  vec2 offset = frameTurn((uv - place(quad) * vec3(0.5, 0.5, 1.0)) * frameExtent(resolution), -stamp.turn);
  vec2 within = clamp(0.5 + offset / max(stamp.sides, 1e-9), 0.0, 1.0);
  // No copy is as black as the background, even in 8 bits.
  float value = mix(1.0 / 255.0, 1.0, stamp.shade);

  if (output == output_height) return vec4(vec3(stampHeight(stamp, within)), 1.0);
  if (output == output_value) return vec4(vec3(value), 1.0);
  if (output == output_uv) return vec4(within, 0.0, 1.0);
  if (output == output_all) return vec4(stampSourceUv(stamp, within, stampLevel(stamp)), value, stampHeight(stamp, within));
  if (output == output_mask) return vec4(1.0);
  return tintGiven ? stampTint(stamp) : vec4(value, hashVec2(hashBits(stamp.bits + 2u)), 1.0) * tintMap(stamp.centre, 0.0);
}

vec4 pixel(vec2 uv) {
  if (stage == STAMP_LAST_STAGE) {
    bool tested = blend == blend_height || output != output_height;
    return tested ? stampWinner(previous().r, uv) : stampOnGround(stampOnBackground(previous()));
  }
  Stamp stamp = stampOf(instance);
  vec2 offset = (uv - 0.5) * stampQuad(stamp);
  vec2 within = 0.5 + offset / max(stamp.sides, 1e-9);
  return stage == STAMP_DEPTH_STAGE ? vec4(stampKey(stamp, within)) : stampColor(stamp, offset, within);
}
