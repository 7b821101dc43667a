// The fully saturated colour of a hue, given in turns: 0 is red, 1/3 green and 2/3 blue.
vec3 hueToRgb(float hue) {
  // A primary is full within a sixth of a turn of its own hue, and gone beyond a third.
  vec3 away = hue - vec3(0.0, 1.0, 2.0) / 3.0;
  return clamp(2.0 - 6.0 * abs(away - round(away)), 0.0, 1.0);
}

// Hue in turns, saturation and lightness, as CSS defines them, of a colour in 0..1.
vec3 rgbToHsl(vec3 color) {
  float top = max(color.r, max(color.g, color.b));
  float bottom = min(color.r, min(color.g, color.b));
  float chroma = top - bottom;
  vec3 lean = (color.gbr - color.brg) / max(chroma, 1e-9);
  float sixths = top == color.r ? lean.r : top == color.g ? 2.0 + lean.g : 4.0 + lean.b;
  float room = min(top + bottom, 2.0 - top - bottom);
  return vec3(fract(sixths / 6.0), chroma / max(room, 1e-9), 0.5 * (top + bottom));
}

// The colour of a hue in turns, a saturation and a lightness.
vec3 hslToRgb(vec3 hsl) {
  float chroma = 2.0 * min(hsl.z, 1.0 - hsl.z) * hsl.y;
  return hsl.z + chroma * (hueToRgb(hsl.x) - 0.5);
}
