// Random numbers from integers. Only integer arithmetic is used, so every GPU gives the same ones.

// Flipping any bit of x flips each bit of the result half of the time.
uint hashBits(uint x) {
  x += 0x29907237u;
  x = (x ^ (x >> 15)) * 0x6f8f0da5u;
  x = (x ^ (x >> 14)) * 0x39f18ba7u;
  return x ^ (x >> 16);
}

uint hashBits(int index, int key) {
  return hashBits(uint(index) + hashBits(uint(key)));
}

uint hashBits(ivec2 cell, int key) {
  return hashBits(uint(cell.x) + hashBits(cell.y, key));
}

uint hashBits(ivec3 cell, int key) {
  return hashBits(uint(cell.x) + hashBits(cell.yz, key));
}

// One to four independent numbers in [0, 1), from a result of hashBits.
float hashFloat(uint bits) {
  return float(int(bits >> 8)) / 16777216.0;
}

vec2 hashVec2(uint bits) {
  return vec2(ivec2(bits >> 16, bits & 0xffffu)) / 65536.0;
}

vec3 hashVec3(uint bits) {
  return vec3(hashVec2(bits), hashFloat(hashBits(bits)));
}

vec4 hashVec4(uint bits) {
  return vec4(hashVec2(bits), hashVec2(hashBits(bits)));
}
