/*{
  "doc": "A Gaussian blur that takes about the same time at any radius.",
  "example": "checker().blur(0.015)",
  "inputs": ["source"],
  "params": {
    "radius": {
      "value": [0.01, 0.01], "perPixel": true, "min": 0, "max": 0.2,
      "doc": "Sigma, or [x, y]. A texture varies it across the picture, with a rougher bell."
    }
  },
  "lets": {
    "even": "varies(radius) ? 0 : 1",
    "side": "min(width, height)",
    "sigmaX": "min(abs(radius.x) * side, width)",
    "sigmaY": "min(abs(radius.y) * side, height)",
    "coarseX": "sigmaX > 1.75 ? 1 : 0",
    "coarseY": "sigmaY > 1.75 ? 1 : 0",
    "cellsX": "coarseX ? ceil(1.25 * width / sigmaX) : width",
    "cellsY": "coarseY ? ceil(1.25 * height / sigmaY) : height"
  },
  "passes": [
    { "repeat": "even && !grey(source)" },
    { "repeat": "even", "width": "cellsX + 4 * coarseX" },
    { "repeat": "even", "width": "cellsX + 4 * coarseX", "height": "cellsY + 4 * coarseY" },
    { "repeat": "even * coarseX", "height": "cellsY + 4 * coarseY" },
    { "repeat": "even * coarseY" },
    { "repeat": "1 - even", "mipmaps": true },
    { "repeat": "1 - even" }
  ],
  "cost": 12, "tiles": true, "keepsGrey": true
}*/
#include "color/alpha.glsl"

// Each axis is blurred straight onto a grid whose cells are 0.8 sigma wide, so the taps for each pixel of the picture
// do not depend on sigma. A cubic B-spline then enlarges the grid, and supplies the rest of the variance.
const int WEIGH = 0, BLUR_X = 1, BLUR_Y = 2, ENLARGE_X = 3, ENLARGE_Y = 4, WEIGH_PYRAMID = 5;

// The grid reaches this many cells past each border, so that the spline is right for every kind of wrap.
const float MARGIN = 2.0;

vec4 tap(vec2 uv, int axis, float texel) {
  uv[axis] = texel / previousSize[axis];
  return previous(uv);
}

vec4 gaussian(vec2 uv, int axis, float sigma, float cells, bool coarse) {
  float cell = outputSize[axis] / cells;
  float center = (uv[axis] * resolution[axis] - (coarse ? MARGIN : 0.0)) * cell;
  float variance = max(sigma * sigma - (coarse ? cell * cell / 3.0 : 0.0), 0.01);
  float reach = 3.3 * sqrt(variance);
  float first = ceil(center - reach - 0.5) + 0.5;
  int pairs = int(reach) + 1;
  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (int i = 0; i < pairs; i++) {
    // One interpolated tap weighs two neighbouring texels.
    float texel = first + 2.0 * float(i);
    vec2 away = vec2(texel, texel + 1.0) - center;
    vec2 weights = exp(away * away * (-0.5 / variance));
    float weight = weights.x + weights.y + 1e-20;
    sum += weight * tap(uv, axis, texel + weights.y / weight);
    total += weight;
  }
  return sum / total;
}

vec4 enlarge(vec2 uv, int axis, float cells) {
  float position = uv[axis] * cells + MARGIN - 0.5;
  float t = fract(position);
  float s = 1.0 - t;
  vec4 weights = vec4(s * s * s, 4.0 - 3.0 * t * t * (1.0 + s), 4.0 - 3.0 * s * s * (1.0 + t), t * t * t) / 6.0;
  vec2 halves = weights.xz + weights.yw;
  vec2 texels = floor(position) + vec2(-0.5, 1.5) + weights.yw / halves;
  return mix(tap(uv, axis, texels.x), tap(uv, axis, texels.y), halves.y);
}

// Binomial weights on taps one sigma apart have 3/4 of the variance; mipmap texels of that width have the rest.
vec4 gatherFromPyramid(vec2 uv) {
  vec2 sigma = abs(radius) * side;
  float level = log2(max(sqrt(sigma.x * sigma.y), 1.0));
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 16; i++) {
    vec2 offset = vec2(i % 4, i / 4) - 1.5;
    vec2 weights = (4.0 - 2.0 * abs(offset)) / 8.0;
    sum += weights.x * weights.y * previous(uv + offset * sigma / resolution, level);
  }
  return sum;
}

vec4 pixel(vec2 uv) {
  if (stage == WEIGH || stage == WEIGH_PYRAMID) return premultiply(source());
  vec4 color;
  if (stage == BLUR_X) color = gaussian(uv, 0, sigmaX, cellsX, coarseX > 0.0);
  else if (stage == BLUR_Y) color = gaussian(uv, 1, sigmaY, cellsY, coarseY > 0.0);
  else if (stage == ENLARGE_X) color = enlarge(uv, 0, cellsX);
  else if (stage == ENLARGE_Y) color = enlarge(uv, 1, cellsY);
  else color = gatherFromPyramid(uv);
  return pass == passCount - 1 ? unpremultiply(color) : color;
}
