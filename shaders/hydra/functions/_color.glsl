// Under the names by which the GLSL of a sketch calls them.

float _luminance(vec3 color) {
  return dot(color, vec3(0.2125, 0.7154, 0.0721));
}

// Also for colours outside 0..1.
vec3 _rgbToHsv(vec3 color) {
  float value = max(color.r, max(color.g, color.b));
  float spread = value - min(color.r, min(color.g, color.b));
  vec2 sector = value == color.r ? vec2(color.g - color.b, color.g < color.b ? 1.0 : 0.0)
    : value == color.g ? vec2(color.b - color.r, 1.0 / 3.0) : vec2(color.r - color.g, 2.0 / 3.0);
  return vec3(sector.y + sector.x / (6.0 * spread + 1e-10), spread / (value + 1e-10), value);
}

vec3 _hsvToRgb(vec3 hsv) {
  vec3 pure = clamp(abs(6.0 * fract(hsv.x + vec3(3.0, 2.0, 1.0) / 3.0) - 3.0) - 1.0, 0.0, 1.0);
  return hsv.z * mix(vec3(1.0), pure, hsv.y);
}
