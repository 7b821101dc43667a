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
    "sigmaX": "min(abs(radius.x) * side, width)",
    "sigmaY": "min(abs(radius.y) * side, height)",
    "cellsX": "ceil(width / max(sigmaX / 2.7, 1))",
    "cellsY": "ceil(height / max(sigmaY / 2.7, 1))",
    "shrinks": "even * ceil(log2(max(width / cellsX, height / cellsY)) / 4)",
    "marginX": "wrap == wrap_clamp && cellsX < width",
    "marginY": "wrap == wrap_clamp && cellsY < height"
  },
  "passes": [
    { "repeat": "even && !shrinks && !grey(source) && sigmaX + sigmaY > 0" },
    {
      "repeat": "shrinks",
      "width": "round(width * pow(cellsX / width, (stagePass + 1) / max(shrinks, 1))) + 2 * marginX",
      "height": "round(height * pow(cellsY / height, (stagePass + 1) / max(shrinks, 1))) + 2 * marginY"
    },
    { "repeat": "even && sigmaX > 0", "width": "cellsX + 2 * marginX", "height": "cellsY + 2 * marginY" },
    { "repeat": "even && sigmaY > 0", "width": "cellsX + 2 * marginX", "height": "cellsY + 2 * marginY" },
    { "repeat": "shrinks > 0" },
    { "repeat": "!even", "mipmaps": true },
    { "repeat": "!even" }
  ],
  "cost": 12, "tiles": true, "keepsGrey": true
}*/
#include "blur/pyramid.glsl"
#include "color/alpha.glsl"

// The picture is averaged onto a grid on which sigma is at most 2.7 cells, blurred there with nine taps each way, and
// enlarged again. A clamped picture gets one more cell beyond each border, which holds the colour of the border itself.
const int WEIGH = 0, SHRINK = 1, BLUR_X = 2, BLUR_Y = 3, ENLARGE = 4, WEIGH_PYRAMID = 5;

// The mean over this cell, with each pixel weighted by how much of it lies inside.
vec4 shrink(vec2 uv, bool resampled) {
  vec2 margin = vec2(marginX, marginY);
  vec2 offset = pass == 0 ? vec2(0.0) : margin;
  vec2 size = pass == 0 ? outputSize : previousSize;
  vec2 span = (size - 2.0 * offset) / (resolution - 2.0 * margin);
  vec2 low = (floor(uv * resolution) - margin) * span + offset;
  vec2 high = low + span;
  vec4 sum = vec4(0.0);
  for (float y = floor(low.y); y < high.y; y++) {
    float tall = min(y + 1.0, high.y) - max(y, low.y);
    for (float x = floor(low.x); x < high.x; x++) {
      vec2 texel = clamp(vec2(x, y), vec2(0.0), size - 1.0);
      vec4 color = resampled ? source((texel + 0.5) / size) : texelFetch(previousSampler, ivec2(texel), 0);
      sum += tall * (min(x + 1.0, high.x) - max(x, low.x)) * (pass == 0 ? premultiply(color) : color);
    }
  }
  return sum / (span.x * span.y);
}

vec4 gaussian(vec2 uv, vec2 cell, float sigma, float pixelsInCell) {
  // Shrinking and enlarging have a variance of a quarter of a cell between them.
  float variance = max(pow(sigma / pixelsInCell, 2.0) - (pixelsInCell > 1.0 ? 0.25 : 0.0), 0.01);
  float ratio = exp(-0.5 / variance);
  float decay = ratio * ratio;
  float far = 1.0;
  float total = 1.0;
  vec4 sum = previous(uv);
  for (float away = 1.0; away * away < 9.0 * variance + 1.0; away += 2.0) {
    // One interpolated tap weighs two neighbouring cells.
    float near = far * ratio;
    far = near * ratio * decay;
    ratio *= decay * decay;
    float weight = near + far + 1e-20;
    vec2 offset = (away + far / weight) * cell;
    sum += weight * (previous(uv - offset) + previous(uv + offset));
    total += 2.0 * weight;
  }
  return sum / total;
}

// Binomial weights on taps one sigma apart have 3/4 of the variance; mipmap texels of that width have the rest.
vec4 gatherFromPyramid(vec2 uv) {
  vec2 sigma = abs(radius) * side;
  float level = log2(max(sqrt(sigma.x * sigma.y), 1.0));
  vec4 sum = vec4(0.0);
  for (int i = 0; i < pyramidRolled(16, resolution); i++) {
    vec2 offset = vec2(i % 4, i / 4) - 1.5;
    vec2 weights = (4.0 - 2.0 * abs(offset)) / 8.0;
    sum += weights.x * weights.y * previous(uv + offset * sigma / resolution, level);
  }
  return sum;
}

vec4 pixel(vec2 uv) {
  if (stage == WEIGH || stage == WEIGH_PYRAMID) return premultiply(source());
  if (stage == SHRINK) {
    if (pass == 0 && sourceSize != outputSize) return shrink(uv, true);
    return shrink(uv, false);
  }
  vec4 color;
  if (stage == BLUR_X) color = gaussian(uv, vec2(1.0 / resolution.x, 0.0), sigmaX, outputSize.x / cellsX);
  else if (stage == BLUR_Y) color = gaussian(uv, vec2(0.0, 1.0 / resolution.y), sigmaY, outputSize.y / cellsY);
  else if (stage == ENLARGE) color = previous((uv * vec2(cellsX, cellsY) + vec2(marginX, marginY)) / previousSize);
  else color = gatherFromPyramid(uv);
  return pass == passCount - 1 ? unpremultiply(color) : color;
}
