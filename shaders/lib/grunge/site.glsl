// What the kinds of grunge are made of: rough fields that can be cut at a level, and layers of scattered marks.
#include "hash/hash.glsl"
#include "noise/octaves.glsl"
#include "noise/perlin.glsl"

// Where a pixel lies in the pattern.
struct Site {
  vec2 uv;
  vec2 cells;
  float pixel; // Its size, in cells
  int key;
};

// A whole number of cells, `finer` times the site's. It does not round at a half, which each GPU would miss in its own way.
vec2 grungeCells(Site site, vec2 finer) {
  return max(floor(site.cells * finer + 0.5013), 1.0);
}

// Noise with a deviation of 1. `unseen` is the variance of its octaves that are too fine for the pixel.
struct Field {
  float level;
  float unseen;
};

// `salt` tells the fields of one site apart.
Field grungeField(Site site, vec2 finer, int layers, float falloff, int salt) {
  Field field = Field(0.0, 0.0);
  float power = 0.0;
  float weight = 1.0;
  int key = site.key + 7919 * salt;
  for (int i = 0; i < layers; i++) {
    vec2 cells = grungeCells(site, finer);
    float span = site.pixel * max(finer.x, finer.y);
    // About what is left of the octave in the mean of a pixel.
    float seen = max(1.0 - 0.5 * span * span, 0.0);
    seen *= seen;
    vec2 p = fract(site.uv + octaveShift(i, key)) * cells;
    if (seen > 0.0) field.level += weight * seen * perlinCell(floor(p), vec3(fract(p), 0.0), cells, octaveKey(i, key));
    field.unseen += weight * weight * (1.0 - seen * seen);
    power += weight * weight;
    weight *= falloff;
    finer *= 2.0;
  }
  return Field(3.0 * field.level * inversesqrt(power), field.unseen / power);
}

Field grungeSum(Field a, Field b, float weight) {
  return Field(a.level + weight * b.level, a.unseen + weight * weight * b.unseen);
}

// The share of the pixel in which the field is above a level. What is unseen softens the edge, as averaging would.
float grungeAbove(Field field, float level, float softness) {
  return smoothstep(-2.2, 2.2, (field.level - level) * inversesqrt(softness * softness + field.unseen));
}

// Lays one translucent mark over another.
float grungeOver(float below, float above) {
  return below + (1.0 - below) * clamp(above, 0.0, 1.0);
}

// A cell of one layer of marks. Each mark stays within its cell, and each layer's grid is moved at random, so no
// neighbours are searched and no grid shows.
struct Cell {
  vec2 p; // From its centre: each coordinate is within 0.5
  float pixel; // In cells of this layer
  vec4 random;
  vec4 more;
};

Cell grungeCell(Site site, vec2 finer, int layer) {
  vec2 cells = grungeCells(site, finer);
  uint layerBits = hashBits(layer, site.key);
  vec2 uv = fract(site.uv + hashVec2(layerBits));
  // Rows slide past each other, or in every other layer columns do.
  vec2 slide = (layer & 1) == 0 ? vec2(0.0, 1.0) : vec2(1.0, 0.0);
  vec2 p = fract(uv + slide * hashFloat(hashBits(layerBits ^ uint(int(dot(uv * cells, slide.yx)))))) * cells;
  uint bits = hashBits(layerBits + uint(int(p.x)) + 65537u * uint(int(p.y)));
  vec4 random = vec4(ivec4((uvec4(bits) >> uvec4(0, 8, 16, 24)) & 255u));
  vec4 more = vec4(ivec4((uvec4(hashBits(bits)) >> uvec4(0, 8, 16, 24)) & 255u));
  vec2 ratio = cells / site.cells;
  return Cell(fract(p) - 0.5, site.pixel * max(ratio.x, ratio.y), (random + 0.5) / 256.0, (more + 0.5) / 256.0);
}

// Whether a mark with this random number is there. It fades in, so that a texture as the chance cuts none in two.
float grungePresent(float random, float chance) {
  return clamp((chance - random) * 12.0, 0.0, 1.0);
}

// The cell's position, seen from a mark that is turned by `turns`.
vec2 grungeTurned(vec2 p, float turns) {
  vec2 heading = vec2(cos(6.2831853 * turns), sin(6.2831853 * turns));
  return vec2(dot(p, heading), p.y * heading.x - p.x * heading.y);
}
