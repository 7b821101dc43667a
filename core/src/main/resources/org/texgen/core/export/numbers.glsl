// What Java works out for each frame in texgen itself: signals, whole numbers, counts and tables. The functions that are
// named after a signal follow its SignalRule.

float tg_round(float x) { return floor(x + 0.5); }
float tg_option(float index, float count) { return tg_round(index) - count * floor((tg_round(index) + 0.5) / count); }
float tg_remainder(float x, float y) { return y == 0.0 ? 0.0 : x - y * trunc(x / y); }
float tg_reduced(float x, float period) { return period > 0.0 ? tg_remainder(x, period) : x; }
float tg_div(float x, float y) { return y == 0.0 ? 0.0 : x / y; }
float tg_mod(float x, float y) { return y == 0.0 ? 0.0 : x - y * floor(x / y); }
float tg_step(float x, float edge) { return step(edge, x); }
float tg_clamp(float x, float low, float high) { return min(max(x, low), high); }
float tg_atan2(float y, float x) { return x == 0.0 && y == 0.0 ? 0.0 : atan(y, x); }
float tg_range(float x, float low, float high) { return low + (high - low) * x; }

float tg_pow(float x, float y) {
  if (y == 0.0) return 1.0;
  if (x == 0.0 || (x < 0.0 && y != floor(y))) return 0.0;
  return pow(abs(x), y) * (x < 0.0 && mod(y, 2.0) == 1.0 ? -1.0 : 1.0);
}

float tg_ease(float progress, float curve) {
  float t = clamp(progress, 0.0, 1.0);
  float left = 1.0 - t;
  int kind = int(tg_option(curve, 10.0));
  if (kind == 0) return t;
  if (kind == 1) return t * t;
  if (kind == 2) return 1.0 - left * left;
  if (kind == 3) return t * t * (3.0 - 2.0 * t);
  if (kind == 4) return 0.5 - 0.5 * cos(3.14159265 * t);
  if (kind == 5) return (exp(-7.0 * t) - 1.0) / (exp(-7.0) - 1.0);
  if (kind == 6) return 1.0 - left * left * (1.0 - 2.7 * t);
  if (kind == 7) return 1.0 - left * left * left * left * cos(6.5 * 3.14159265 * t);
  if (kind == 8) return 1.0 - left * left * abs(cos(3.5 * 3.14159265 * t * (0.5 + 0.5 * t)));
  return floor(t);
}

// HashRandom's arithmetic, on the low and the high half of 64 bits.
uvec2 tg_wide(int x) { return uvec2(uint(x), uint(x >> 31)); }
uvec2 tg_wideSum(uvec2 a, uvec2 b) { return uvec2(a.x + b.x, a.y + b.y + uint(a.x + b.x < a.x)); }
uvec2 tg_wideMix(uvec2 a, uint shift) { return a ^ uvec2((a.x >> shift) | (a.y << (32u - shift)), a.y >> shift); }

uvec2 tg_wideProduct(uvec2 a, uvec2 b) {
  uint middle = (a.x >> 16u) * (b.x & 0xffffu) + (((a.x & 0xffffu) * (b.x & 0xffffu)) >> 16u);
  uint other = (a.x & 0xffffu) * (b.x >> 16u) + (middle & 0xffffu);
  return uvec2(a.x * b.x, (a.x >> 16u) * (b.x >> 16u) + (middle >> 16u) + (other >> 16u) + a.x * b.y + a.y * b.x);
}

uvec2 tg_scramble(uvec2 bits) {
  bits = tg_wideProduct(tg_wideMix(bits, 30u), uvec2(0x1ce4e5b9u, 0xbf58476du));
  bits = tg_wideProduct(tg_wideMix(bits, 27u), uvec2(0x133111ebu, 0x94d049bbu));
  return tg_wideMix(bits, 31u);
}

float tg_random(int seed, int index) {
  uvec2 start = tg_scramble(tg_wideSum(tg_wide(seed), uvec2(0xd9b4e019u, 0x632be59bu)));
  uvec2 bits = tg_scramble(tg_wideSum(start, tg_wideProduct(tg_wide(index), uvec2(0x7f4a7c15u, 0x9e3779b9u))));
  return float(bits.y >> 8u) / 16777216.0;
}

float tg_sine(float cycles) { return 0.5 + 0.5 * sin(6.28318531 * fract(cycles)); }
float tg_triangle(float cycles) { return 1.0 - abs(1.0 - 2.0 * fract(cycles)); }
float tg_saw(float cycles) { return fract(cycles); }
float tg_square(float cycles) { return fract(cycles) < 0.5 ? 1.0 : 0.0; }

float tg_wave(float cycles, float shape, float seed) {
  int kind = int(tg_option(shape, 5.0));
  if (kind == 0) return tg_sine(cycles);
  if (kind == 1) return tg_triangle(cycles);
  if (kind == 2) return tg_saw(cycles);
  if (kind == 3) return tg_square(cycles);
  return tg_random(int(tg_round(seed)), int(floor(cycles)));
}

float tg_glide(float position, float glide) {
  return glide <= 0.0 ? 0.0 : smoothstep(0.0, 1.0, 1.0 - (1.0 - fract(position)) / glide);
}

vec2 tg_cells(vec2 count, vec2 stretch, bool even) {
  vec2 whole = floor(max(floor(count + 0.5), 1.0) * stretch + 0.5001);
  return even ? whole + mod(whole, 2.0) : whole;
}

// The two stops of a table that are nearest to `t`, among those that it has been shown.
struct tg_Stops {
  float t;
  float before;
  float after;
  vec4 left;
  vec4 right;
};

tg_Stops tg_search(float t) { return tg_Stops(clamp(t, 0.0, 1.0), -1e9, 1e9, vec4(0.0), vec4(0.0)); }

void tg_stop(inout tg_Stops stops, float position, vec4 value) {
  if (position <= stops.t && position >= stops.before) {
    stops.before = position;
    stops.left = value;
  } else if (position > stops.t && position < stops.after) {
    stops.after = position;
    stops.right = value;
  }
}

vec4 tg_held(tg_Stops stops) { return stops.before == -1e9 ? stops.right : stops.left; }

vec4 tg_blended(tg_Stops stops) {
  if (stops.before == -1e9 || stops.after == 1e9) return tg_held(stops);
  return mix(stops.left, stops.right, (stops.t - stops.before) / (stops.after - stops.before));
}

vec3 tg_toLinear(vec3 c) {
  return mix(c / 12.92, pow((max(c, 0.0) + 0.055) / 1.055, vec3(2.4)), step(0.04045, c));
}

vec3 tg_toSrgb(vec3 c) {
  return mix(c * 12.92, 1.055 * pow(max(c, 1e-9), vec3(1.0 / 2.4)) - 0.055, step(0.0031308, c));
}

// The cube roots of the cone responses, in which Oklab is linear.
vec4 tg_toCones(vec4 color) {
  vec3 cones = tg_toLinear(color.rgb) * mat3(0.4122214708, 0.5363325363, 0.0514459929,
      0.2119034982, 0.6806995451, 0.1073969566, 0.0883024619, 0.2817188376, 0.6299787005);
  return vec4(sign(cones) * pow(max(abs(cones), 1e-12), vec3(1.0 / 3.0)), color.a);
}

vec4 tg_fromCones(vec4 roots) {
  vec3 linear = (roots.rgb * roots.rgb * roots.rgb) * mat3(4.0767416621, -3.3077115913, 0.2309699292,
      -1.2684380046, 2.6097574011, -0.3413193965, -0.0041960863, -0.7034186147, 1.7076147010);
  return vec4(tg_toSrgb(max(linear, 0.0)), roots.a);
}

// A stored result at this pixel, whatever size the picture has now.
vec4 tg_stored(sampler2D picture) {
  vec2 texels = vec2(textureSize(picture, 0)) / tg_resolution;
  return textureLod(picture, tg_uv, max(log2(max(texels.x, texels.y)), 0.0));
}

// The size of a picture of that shape whose pixels are as large as those of the screen here.
vec2 tg_measured(vec2 uv, vec2 shape) {
  return shape / max(max(length(dFdx(uv) * shape), length(dFdy(uv) * shape)), 1e-6);
}
