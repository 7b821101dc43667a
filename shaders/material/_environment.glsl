// Lights a surface by the input `environment`. All comes from its mipmaps, so the view stays one pass.
#include "color/luma.glsl"
#include "light/panorama.glsl"

const int SKY_COLUMNS = 16, SKY_ROWS = 8, KEY_REFINEMENTS = 4, GLOSS_TAPS = 24;

// The panorama's light, parted into a lamp where it is brightest, which can cast shadows, and the rest.
struct Surroundings {
  vec3 toKey;
  vec3 key;
  // The rest on a matt white surface, and in a rough mirror.
  vec3 matt;
  vec3 rough;
};

bool hasEnvironment() {
  return environmentGiven && environment(vec2(0.5), 20.0).a > 0.0;
}

// The mean over a cell of a grid with that many rows.
vec3 environmentCell(vec2 uv, float rows) {
  float level = max(log2(0.5 * max(environmentSize.x, environmentSize.y) / rows), 0.0);
  float pole = min(0.5 * exp2(ceil(level)) / environmentSize.y, 0.5);
  return clamp(environment(vec2(uv.x, clamp(uv.y, pole, 1.0 - pole)), level).rgb, 0.0, 1e9);
}

// Follows the brightest quarter of a cell of the coarse grid down to a small one.
vec2 brightestWithin(vec2 uv) {
  float rows = float(SKY_ROWS);
  for (int refinement = 0; refinement < KEY_REFINEMENTS; refinement++) {
    rows *= 2.0;
    vec3 best = vec3(uv, -1.0);
    for (int quarter = 0; quarter < 4; quarter++) {
      vec2 at = uv + (vec2(quarter & 1, quarter >> 1) - 0.5) / vec2(2.0 * rows, rows);
      float brightness = luma(environmentCell(at, rows));
      if (brightness > best.z) best = vec3(at, brightness);
    }
    uv = best.xy;
  }
  return uv;
}

Surroundings surroundings(vec3 facing, vec3 mirrored, float alpha) {
  // Each has the sum of its weights in alpha. The cells' weights are their solid angles.
  vec4 matt = vec4(0.0), rough = vec4(0.0), mean = vec4(0.0), brightest = vec4(0.0);
  vec2 keyUv = vec2(0.5);
  for (int i = 0; i < SKY_COLUMNS * SKY_ROWS; i++) {
    vec2 uv = (vec2(i % SKY_COLUMNS, i / SKY_COLUMNS) + 0.5) / vec2(SKY_COLUMNS, SKY_ROWS);
    vec3 ray = panoramaRay(uv);
    vec4 cell = vec4(environmentCell(uv, float(SKY_ROWS)), 1.0) * length(ray.xz);
    matt += cell * max(dot(ray, facing), 0.0);
    rough += cell * panoramaLobe(dot(ray, mirrored), alpha);
    mean += cell;
    if (luma(cell.rgb) > luma(brightest.rgb)) {
      brightest = cell;
      keyUv = uv;
    }
  }
  vec3 key = brightest.rgb * max(1.0 - 3.0 * brightest.a * luma(mean.rgb) / (mean.a * luma(brightest.rgb) + 1e-20), 0.0);
  vec3 toCell = panoramaRay(keyUv);
  return Surroundings(
      panoramaRay(brightestWithin(keyUv)),
      key * 4.0 / mean.a,
      max(matt.rgb - key * max(dot(toCell, facing), 0.0), 0.0) / matt.a,
      max(rough.rgb - key * panoramaLobe(dot(toCell, mirrored), alpha), 0.0) / rough.a);
}

// A reflection that is too sharp for the coarse grid: taps along a spiral, as dense as the lobe is bright.
vec3 glossyReflection(vec3 mirrored, float alpha) {
  vec3 right = normalize(cross(abs(mirrored.y) < 0.9 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0), mirrored));
  vec3 up = cross(mirrored, right);
  vec3 sum = vec3(0.0);
  for (int tap = 0; tap < GLOSS_TAPS; tap++) {
    float share = 0.9 * (float(tap) + 0.5) / float(GLOSS_TAPS);
    vec2 aside = 2.0 * alpha * sqrt(share / (1.0 - share)) * frameHeading(137.50776 * float(tap));
    float spacing = 1.2 * alpha / (1.0 - share);
    sum += environmentCell(panoramaUv(mirrored + aside.x * right + aside.y * up), radians(180.0) / spacing);
  }
  return sum / float(GLOSS_TAPS);
}
