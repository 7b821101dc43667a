// Looks colours up in a .cube file, whose texels CubeFile lays out.

vec3 tg_lutTexel(sampler2D table, int index) {
  int width = textureSize(table, 0).x;
  return texelFetch(table, ivec2(index % width, index / width), 0).rgb;
}

// Where a colour lies among a table's entries, whose lowest and highest input are the texels from `domain` on.
vec3 tg_lutPlace(sampler2D table, int domain, int entries, vec3 color) {
  vec3 low = tg_lutTexel(table, domain);
  return clamp((color - low) / (tg_lutTexel(table, domain + 1) - low), 0.0, 1.0) * float(entries - 1);
}

vec3 tg_lut(sampler2D table, vec3 color) {
  const int FIRST = 5;
  ivec2 sizes = ivec2(tg_lutTexel(table, 0).xy + 0.5);
  if (sizes.x > 0) {
    vec3 place = tg_lutPlace(table, 1, sizes.x, color);
    ivec3 below = clamp(ivec3(place), 0, sizes.x - 2);
    for (int i = 0; i < 3; i++) {
      float from = tg_lutTexel(table, FIRST + below[i])[i];
      color[i] = mix(from, tg_lutTexel(table, FIRST + below[i] + 1)[i], place[i] - float(below[i]));
    }
  }
  if (sizes.y == 0) return color;

  // Tetrahedral, as Adobe's specification advises, so that greys depend only on the grey entries: it crosses the
  // cell along one axis after the other, the one with the largest fraction first.
  vec3 place = tg_lutPlace(table, 3, sizes.y, color);
  ivec3 cell = clamp(ivec3(place), 0, sizes.y - 2);
  vec3 f = place - vec3(cell);
  ivec3 stride = ivec3(1, sizes.y, sizes.y * sizes.y);
  float most = max(f.r, max(f.g, f.b));
  float least = min(f.r, min(f.g, f.b));
  float middle = f.r + f.g + f.b - most - least;
  int start = FIRST + sizes.x + cell.r + cell.g * stride.g + cell.b * stride.b;
  int end = start + stride.r + stride.g + stride.b;
  int second = start + (f.r == most ? stride.r : f.g == most ? stride.g : stride.b);
  int third = end - (f.b == least ? stride.b : f.g == least ? stride.g : stride.r);
  return (1.0 - most) * tg_lutTexel(table, start) + (most - middle) * tg_lutTexel(table, second) +
      (middle - least) * tg_lutTexel(table, third) + least * tg_lutTexel(table, end);
}
