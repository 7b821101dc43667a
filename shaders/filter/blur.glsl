/*{
  "doc": "A Gaussian blur that takes no longer when it is wide.",
  "example": "checker().blur(0.015)",
  "inputs": ["source"],
  "params": {
    "radius": {
      "value": [0.01, 0.01], "perPixel": true, "min": 0, "max": 0.2,
      "doc": "Sigma, or [x, y]. A texture varies it across the picture, with a rougher bell."
    }
  },
  "lets": {
    "even": "!varies(radius)",
    "side": "min(width, height)",
    "sigmaX": "even * min(abs(radius.x) * side, width)",
    "sigmaY": "even * min(abs(radius.y) * side, height)",
    "axes": "(sigmaX > 0) + (sigmaY > 0)",
    "weighs": "!opaque(source) || filter == filter_nearest",

    "fineX": "sigmaX < 10 ? width : 2 * ceil(2.25 * width / sigmaX)",
    "fineY": "sigmaY < 10 ? height : 2 * ceil(2.25 * height / sigmaY)",
    "shrinks": "ceil(log2(max(width / fineX, height / fineY)) / 4)",
    "marginX": "(wrap == wrap_clamp || wrap == wrap_none) && fineX < width",
    "marginY": "(wrap == wrap_clamp || wrap == wrap_none) && fineY < height",

    "strideX": "sigmaX < 2.5 ? 1 : sigmaX >= 5.5 && sigmaX < 10 ? 4 : 2",
    "strideY": "sigmaY < 2.5 ? 1 : sigmaY >= 5.5 && sigmaY < 10 ? 4 : 2",
    "padding": 12,
    "cellsX": "strideX > 1 ? ceil(fineX / strideX) + 2 * padding : width",
    "cellsY": "strideY > 1 ? ceil(fineY / strideY) + 2 * padding : height",

    "doublesX": "sigmaX >= 4.5",
    "doublesY": "sigmaY >= 4.5",
    "enlargesX": "doublesX ? sigmaX >= 5.5 : strideX > 1",
    "enlargesY": "doublesY ? sigmaY >= 5.5 : strideY > 1",
    "enlargedX": "doublesX ? ceil(width / 2) + 2 * padding : width",
    "enlargedY": "doublesY ? ceil(height / 2) + 2 * padding : height",

    "cellX": "strideX * width / fineX",
    "cellY": "strideY * height / fineY",
    "reducedX": "(fineX < width) / 48 + (1 - pow(strideX, -2)) / 4",
    "reducedY": "(fineY < height) / 48 + (1 - pow(strideY, -2)) / 4",
    "varianceX": "max((sigmaX * sigmaX - 0.75 * doublesX) / (cellX * cellX) - reducedX - enlargesX / 3, 0.01)",
    "varianceY": "max((sigmaY * sigmaY - 0.75 * doublesY) / (cellY * cellY) - reducedY - enlargesY / 3, 0.01)",
    "pairs": "shrinks ? 5 : clamp(ceil(1.75 * sqrt(max(varianceX, varianceY)) + 0.25), 2, 5)",
    "across": "stagePass == 0 && sigmaX > 0",
    "decay": "exp(-0.5 / (across ? varianceX : varianceY))"
  },
  "passes": [
    { "repeat": "weighs && axes" },
    {
      "repeat": "shrinks",
      "width": "round(width * pow(fineX / width, (stagePass + 1) / max(shrinks, 1))) + 2 * marginX",
      "height": "round(height * pow(fineY / height, (stagePass + 1) / max(shrinks, 1))) + 2 * marginY"
    },
    {
      "repeat": "log2(max(strideX, strideY))",
      "width": "cellsX * max(strideX / pow(2, stagePass + 1), 1)",
      "height": "cellsY * max(strideY / pow(2, stagePass + 1), 1)"
    },
    { "repeat": "axes * (pairs == 2)", "width": "cellsX", "height": "cellsY" },
    { "repeat": "axes * (pairs == 3)", "width": "cellsX", "height": "cellsY" },
    { "repeat": "axes * (pairs == 4)", "width": "cellsX", "height": "cellsY" },
    { "repeat": "axes * (pairs == 5)", "width": "cellsX", "height": "cellsY" },
    { "repeat": "enlargesX", "width": "enlargedX", "height": "cellsY" },
    { "repeat": "enlargesY", "width": "enlargedX", "height": "enlargedY" },
    { "repeat": "doublesX || doublesY" },
    { "repeat": "!even", "mipmaps": true },
    { "repeat": "!even" }
  ],
  "cost": 12, "tiles": true, "keepsGrey": true
}*/
#include "blur/enlarge.glsl"
#include "blur/varying.glsl"
#include "color/alpha.glsl"

// The time goes into taps, so each axis is blurred on the coarsest grid that leaves no trace in the result's slope:
//
//   sigma in pixels   down                                  up
//   under 2.5
//   under 4.5         halved                                enlarged through a cubic spline
//   under 5.5         halved                                doubled
//   under 10          halved twice                          enlarged to half the size, and doubled
//   from 10 on        shrunk to a fine grid, and halved     the same
//
// Each of those steps blurs a little itself, and the bell has the variance that they leave. The fine grid covers just
// the picture, so it wraps as the picture does. Halved grids go on for `padding` cells beyond it, and need no wrapping.
const int WEIGH = 0, SHRINK = 1, HALVE = 2, FIRST_BELL = 3, ENLARGE_X = 7, ENLARGE_Y = 8, DOUBLE = 9, WEIGH_PYRAMID = 10;
const int VARY = 11;

// The mean over this cell, with each pixel weighted by how much of it lies inside. A tap weighs two by two pixels.
// A clamped picture's fine grid has one more cell beyond each border, with the border's own colour.
vec4 shrink(vec2 uv) {
  vec2 margin = vec2(marginX, marginY);
  vec2 offset = stagePass == 0 ? vec2(0.0) : margin;
  vec2 size = stagePass == 0 ? outputSize : previousSize;
  vec2 span = (size - 2.0 * offset) / (resolution - 2.0 * margin);
  vec2 low = (floor(uv * resolution) - margin) * span + offset;
  vec2 high = low + span;
  vec4 sum = vec4(0.0);
  for (float y = floor(low.y); y < high.y; y += 2.0) {
    for (float x = floor(low.x); x < high.x; x += 2.0) {
      vec2 corner = vec2(x, y);
      vec2 both = min(corner + 2.0, high) - max(corner, low);
      vec2 second = clamp(high - corner - 1.0, 0.0, 1.0);
      sum += both.x * both.y * previous((corner + 0.5 + second / both) / size);
    }
  }
  return sum / (span.x * span.y);
}

// Weighs four by four cells with 1 3 3 1, in four taps. The first pass adds the padding.
vec4 halve(vec2 uv) {
  vec2 stride = vec2(strideX, strideY);
  vec2 spread = 0.375 * step(stagePass == 0 ? 2.0 : 4.0, stride) / resolution;
  if (stagePass == 0) {
    vec2 margin = vec2(marginX, marginY);
    vec2 size = vec2(fineX, fineY) + 2.0 * margin;
    vec2 extent = vec2(cellsX, cellsY) * stride / size;
    uv = uv * extent + (margin - padding * stride * step(2.0, stride)) / size;
    spread *= extent;
  }
  vec2 mirrored = vec2(spread.x, -spread.y);
  return 0.25 * (previous(uv - spread) + previous(uv - mirrored) + previous(uv + mirrored) + previous(uv + spread));
}

// The Gaussian along one axis, out to 3.5 sigmas: a cut at three shows in a slope. A tap weighs two cells, and the two
// innermost share the centre. Each count of taps has a stage, since llvmpipe takes 40% longer for a tap in a loop.
vec4 bell(vec2 uv) {
  vec2 cell = vec2(across, 1.0 - across) / resolution;
  float weight = 1.0, ratio = decay, total = 0.0;
  vec4 sum = vec4(0.0);
  for (int pair = 0; pair < stage - FIRST_BELL + 2; pair++) {
    float outer = weight * ratio;
    float both = (pair == 0 ? 0.5 : weight) + outer + 1e-20;
    vec2 away = (2.0 * float(pair) + outer / both) * cell;
    sum += both * (previous(uv - away) + previous(uv + away));
    total += 2.0 * both;
    weight = outer * ratio * decay * decay;
    ratio *= decay * decay * decay * decay;
  }
  return sum / total;
}

vec4 enlarge(vec2 uv, ivec2 axis) {
  vec2 doubles = vec2(doublesX, doublesY);
  vec2 pixels = (uv * resolution - padding * doubles) * (1.0 + doubles);
  return enlargeAt(previousSampler, mix(uv * resolution, pixels / vec2(cellX, cellY) + padding, vec2(axis)), axis);
}

// Every pixel lies a quarter of a cell from the nearest centre, so interpolating blurs them all alike.
vec4 doubled(vec2 uv) {
  return previous(mix(uv, (0.5 * uv * resolution + padding) / previousSize, vec2(doublesX, doublesY)));
}

vec4 pixel(vec2 uv) {
  if (stage == WEIGH || stage == WEIGH_PYRAMID) return premultiply(source());
  if (stage == SHRINK) return shrink(uv);
  if (stage == HALVE) return halve(uv);
  vec4 color;
  if (stage == ENLARGE_X) color = enlarge(uv, ivec2(1, 0));
  else if (stage == ENLARGE_Y) color = enlarge(uv, ivec2(0, 1));
  else if (stage == DOUBLE) color = doubled(uv);
  else if (stage == VARY) color = varyingBlur(previousSampler, uv, abs(radius) * side, wrap);
  else color = bell(uv);
  return pass == passCount - 1 ? unpremultiply(color) : color;
}
