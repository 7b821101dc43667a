// Cheap hashes for the points of a repeating lattice. Each coordinate is stirred once, and all the
// points on that line share the work: a point's bits are the exclusive or of its lines' bits.

// The whole number `cell`, brought into [0, period). The half keeps a rounded quotient off the edge.
float latticeWrap(float cell, float period) {
  return cell - period * floor((cell + 0.5) / period);
}

vec2 latticeWrap(vec2 cell, vec2 period) {
  return cell - period * floor((cell + 0.5) / period);
}

const uint LATTICE_STRIDE = 0x3af952afu;

uint latticeStart(int axis, int key) {
  return uint(key) * 0x954bcc7du + uint(axis + 1) * 0xdc6e997fu;
}

uint latticeStir(uint bits) {
  bits = (bits ^ (bits >> 15)) * 0xb2c255b1u;
  return bits ^ (bits >> 14);
}

// The bits of line number `line`, already wrapped, across axis 0, 1 or 2.
uint latticeLine(int line, int axis, int key) {
  return latticeStir(uint(line) * LATTICE_STRIDE + latticeStart(axis, key));
}

// The bits of the lines before and after a cell that is already wrapped.
uvec2 latticeWrappedSides(float cell, float period, int axis, int key) {
  uint start = latticeStart(axis, key);
  uint before = uint(int(cell)) * LATTICE_STRIDE + start;
  return uvec2(latticeStir(before), latticeStir(cell + 1.0 < period ? before + LATTICE_STRIDE : start));
}

// The same for any cell.
uvec2 latticeSides(float cell, float period, int axis, int key) {
  return latticeWrappedSides(latticeWrap(cell, period), period, axis, key);
}

// A key for one layer of a stack of 2D lattices. Layer 0 keeps the key, so 3D noise starts as the 2D noise.
int latticeLayerKey(float layer, float period, int key) {
  return key + int(latticeWrap(layer, period)) * 0x219a953d;
}

// Three numbers in [-1, 1] for a point.
vec3 latticeVector(uint bits) {
  return vec3(ivec3(bits * uvec3(0x484a4771u, 0xcba30899u, 0x848d9981u))) / 2147483648.0;
}

// Rises from 0 to 1 with no slope or curvature at either end, so lighting shows no grid.
float latticeEase(float t) {
  return t * t * t * (10.0 + t * (6.0 * t - 15.0));
}

// Blends the values at a cell's top left, top right, bottom left and bottom right corners.
float latticeBlend(vec4 corners, vec2 within) {
  vec2 rows = corners.xz + (corners.yw - corners.xz) * latticeEase(within.x);
  return rows.x + (rows.y - rows.x) * latticeEase(within.y);
}

// The even number of rows that comes nearest to equilateral triangles, where `cells` rows would give
// squares and every other row is moved by half a cell.
float staggeredRows(float cells) {
  return 2.0 * max(floor(cells / sqrt(3.0) + 0.5), 1.0);
}
