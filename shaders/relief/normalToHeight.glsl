/*{
  "doc": "Finds the heights whose slopes are closest to a normal map's, around a mean of 0.5. It undoes `normalMap`.",
  "example": "cells().normalMap().normalToHeight()",
  "inputs": [{ "name": "source", "doc": "Tangent-space normals." }],
  "params": {
    "strength": { "value": 1, "min": 0.1, "max": 8, "perPixel": false, "doc": "The strength that the normal map was made with. More gives flatter heights." },
    "convention": { "value": "opengl", "options": ["opengl", "directx"], "named": true, "doc": "Green is up for OpenGL, and down for DirectX." }
  },
  "lets": {
    "gridX": "pow(2, round(log2(width)))",
    "gridY": "max(gridX * pow(2, round(log2(height / width))), 1)",
    "levels": "max(round(log2(max(gridX, gridY))) - 1, 0)",
    "rounds": 32
  },
  "passes": [
    { "name": "slopes", "float": true },
    { "name": "pyramid", "width": "gridX", "height": "gridY", "float": true, "mipmaps": true },
    {
      "repeat": "levels * rounds",
      "width": "gridX / pow(2, levels - floor(stagePass / rounds))",
      "height": "gridY / pow(2, levels - floor(stagePass / rounds))",
      "float": true
    },
    { "repeat": 12, "float": true },
    {}
  ],
  "cost": 200, "tiles": true, "grey": true
}*/
#include "relief/normal.glsl"
#include "relief/slope.glsl"

// Solves Poisson's equation from coarse to fine. Each level starts from the one before and mends only its own finest
// detail, by a few damped Jacobi rounds. Red holds the height, and green what the slopes say of its curvature.
const int DECODE = 0, GATHER = 1, COARSE = 2, FINE = 3;

ivec2 wrapped(ivec2 cell, ivec2 size) {
  return wrap == wrap_repeat ? (cell + 4 * size) % size : clamp(cell, ivec2(0), size - 1);
}

vec4 fetch(sampler2D picture, ivec2 cell, int level) {
  return texelFetch(picture, wrapped(cell, textureSize(picture, level)), level);
}

// The exact mean over a cell of a grid whose sides are powers of two, so that its mipmaps lose no thin edge.
vec2 gather(ivec2 cell) {
  vec2 span = outputSize / resolution, low = vec2(cell) * span;
  vec2 sum = vec2(0.0);
  for (int i = 0; i < 9; i++) {
    vec2 texel = floor(low) + vec2(i % 3, i / 3);
    vec2 inside = max(min(texel + 1.0, low + span) - max(texel, low), 0.0);
    sum += inside.x * inside.y * fetch(slopesSampler, ivec2(texel), 0).xy;
  }
  return sum / (span.x * span.y);
}

// The slope from a cell to the next one along an axis.
float slopeToNext(ivec2 cell, ivec2 axis) {
  ivec2 next = cell + axis;
  if (wrap != wrap_repeat && (any(lessThan(cell, ivec2(0))) || any(greaterThanEqual(next, ivec2(resolution))))) return 0.0;
  vec2 sum = vec2(0.0);
  for (int tap = -1; tap <= 2; tap++) {
    bool inner = tap == 0 || tap == 1;
    if (stage == FINE) {
      // A normal map measures over two pixels, and these weights sharpen that to one.
      sum += (inner ? 0.625 : -0.125) * fetch(slopesSampler, cell + tap * axis, 0).xy;
    } else {
      // From the next finer level, weighted to give the difference of the two cells' mean heights.
      int level = int(levels) - 1 - stagePass / int(rounds);
      ivec2 texel = 2 * cell + (tap + 1) * axis;
      sum += (inner ? 5.0 : 1.0) / 24.0 * (fetch(pyramidSampler, texel, level).xy + fetch(pyramidSampler, texel + axis.yx, level).xy);
    }
  }
  return dot(sum, vec2(axis));
}

vec4 catmullRom(float t) {
  return 0.5 * vec4(t * (t * (2.0 - t) - 1.0), 2.0 + t * t * (3.0 * t - 5.0), t * (1.0 + t * (4.0 - 3.0 * t)), t * t * (t - 1.0));
}

float enlarged(vec2 uv) {
  vec2 position = uv * previousSize - 0.5;
  vec4 across = catmullRom(fract(position.x)), down = catmullRom(fract(position.y));
  float sum = 0.0;
  for (int i = 0; i < 16; i++) {
    sum += across[i & 3] * down[i >> 2] * fetch(previousSampler, ivec2(floor(position)) + ivec2(i & 3, i >> 2) - 1, 0).r;
  }
  return sum;
}

vec2 solve(vec2 uv, ivec2 cell) {
  const ivec2 x = ivec2(1, 0), y = ivec2(0, 1);
  // Cells to a unit of length. A side of one cell has no neighbours.
  vec2 density = step(1.5, resolution) * resolution / frameExtent(outputSize);
  if (stagePass % int(rounds) == 0) {
    vec2 bend = vec2(slopeToNext(cell, x) - slopeToNext(cell - x, x), slopeToNext(cell, y) - slopeToNext(cell - y, y));
    return vec2(pass == COARSE ? 0.0 : enlarged(uv), dot(bend, density));
  }
  vec2 here = fetch(previousSampler, cell, 0).rg;
  vec2 bend = vec2(
      fetch(previousSampler, cell - x, 0).r + fetch(previousSampler, cell + x, 0).r,
      fetch(previousSampler, cell - y, 0).r + fetch(previousSampler, cell + y, 0).r) - 2.0 * here.r;
  vec2 weights = density * density;
  return vec2(here.r + 0.4 * (dot(bend, weights) - here.g) / max(weights.x + weights.y, 1e-9), here.g);
}

vec4 pixel(vec2 uv) {
  ivec2 cell = ivec2(uv * resolution);
  if (stage == DECODE) return vec4(normalLean(source()) * vec2(-1.0, convention == convention_opengl ? 1.0 : -1.0), 0.0, 1.0);
  if (stage == GATHER) return vec4(gather(cell), 0.0, 1.0);
  if (stage == COARSE || stage == FINE) return vec4(solve(uv, cell), 0.0, 1.0);
  float depth = RELIEF_DEPTH * (abs(strength) < 1e-4 ? 1e-4 : strength);
  return vec4(vec3(0.5 + fetch(previousSampler, cell, 0).r / depth), 1.0);
}
