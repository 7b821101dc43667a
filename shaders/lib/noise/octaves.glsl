// What sums of octaves have in common.
#include "hash/lattice.glsl"

// An octave's whole number of cells. The limit keeps it exact as a float.
vec2 octaveCells(vec2 cells, float frequency) {
  return clamp(floor(cells * frequency + 0.5), 1.0, 1048576.0);
}

// 1 for cells of two pixels, and a quarter as much each time they halve, as averaging over each pixel would leave.
float octaveClarity(vec2 cells, vec2 size) {
  vec2 pixels = size / cells;
  float shorter = min(pixels.x, pixels.y);
  return 0.25 * shorter * shorter;
}

// How much of an octave to keep.
float octaveFade(vec2 cells, vec2 size) {
  return min(octaveClarity(cells, size), 1.0);
}

int octaveKey(int octave, int key) {
  return key + octave * 0x6cc67b21;
}

// Moves each octave's lattice, since gradient noise is 0 at lattice points and they must not line up.
vec2 octaveShift(int octave, int key) {
  return latticeVector(latticeLine(0, 2, key)).xy + float(octave) * vec2(0.38197, 0.70711);
}

// The z coordinate and the z period of an octave that changes `rate` times for each unit of `depth`,
// and repeats after `cycle` units. A cycle of 0 stands for none.
vec2 octaveDepth(float depth, float cycle, float rate) {
  if (cycle <= 0.0) return vec2(depth * rate, 65536.0);
  float layers = clamp(floor(cycle * rate + 0.5), 2.0, 65536.0);
  return vec2(fract(depth / cycle) * layers, layers);
}

// Two layers of gradient noise, and how to see and weigh each at a depth between them.
struct Layers {
  ivec2 keys;
  vec2 lifts;
  vec2 weights;
};

// A cut through true 3D noise turns blocky half way between its layers. Less lift keeps the look of
// the 2D noise at every depth, and the weights make up the contrast that blending takes away.
Layers octaveLayers(vec2 depth, int key) {
  float layer = floor(depth.x);
  float lift = depth.x - layer;
  float above = lift * lift * (3.0 - 2.0 * lift);
  return Layers(
    ivec2(latticeLayerKey(layer, depth.y, key), latticeLayerKey(layer + 1.0, depth.y, key)),
    0.45 * vec2(lift, lift - 1.0),
    vec2(1.0 - above, above) * (1.0 + 0.8 * above * (1.0 - above)));
}
