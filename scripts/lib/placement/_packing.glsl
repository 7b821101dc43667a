// Two whole numbers of 15 bits in one float, with a flag as its sign. The float is never zero, subnormal or infinite, so
// every GPU stores it unchanged.
const ivec2 NOWHERE = ivec2(0x7fff);
const int LEAST_NORMAL = 0x00800000;

float packPair(ivec2 pair, int flag) {
  return intBitsToFloat(((pair.y << 15 | pair.x) + LEAST_NORMAL) | flag << 31);
}

ivec2 unpackPair(float stored) {
  int bits = floatBitsToInt(abs(stored)) - LEAST_NORMAL;
  return ivec2(bits, bits >> 15) & NOWHERE;
}
