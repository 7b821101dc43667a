// What sums of octaves have in common.
#include "hash/lattice.glsl"

// An octave's whole number of cells. The limit keeps it exact as a float.
vec2 octaveCells(vec2 cells, float frequency) {
  return clamp(floor(cells * frequency + 0.5), 1.0, 1048576.0);
}

// How much of an octave to keep: all of it down to cells of two pixels, then quickly less, as
// averaging over each pixel would leave.
float octaveFade(vec2 cells, vec2 pixels) {
  vec2 perPixel = cells * (1.0 / pixels);
  float finest = max(perPixel.x, perPixel.y);
  return min(0.25 / (finest * finest), 1.0);
}

int octaveKey(int octave, int key) {
  return key + octave * 0x6cc67b21;
}

// Moves each octave's lattice, since gradient noise is 0 at lattice points and they must not line up.
vec2 octaveShift(int octave, int key) {
  return latticeVector(latticeLine(0, 2, key)).xy + float(octave) * vec2(0.382, 0.691);
}

// The z coordinate and the z period of an octave that changes `rate` times for each unit of `depth`,
// and repeats after `cycle` units. A cycle of 0 stands for none.
vec2 octaveDepth(float depth, float cycle, float rate) {
  if (cycle <= 0.0) return vec2(depth * rate, 65536.0);
  float layers = clamp(floor(cycle * rate + 0.5), 2.0, 65536.0);
  return vec2(fract(depth / cycle) * layers, layers);
}
