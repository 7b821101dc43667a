/*{
  "doc": "Fractal noise: octaves of a basis, each finer and fainter than the last.",
  "example": "noise(4, 6)",
  "params": {
    "scale": { "type": "count", "value": 4, "min": 1, "max": 64, "doc": "Cells of the first octave." },
    "octaves": { "type": "int", "value": 6, "min": 1, "max": 12, "specialize": true, "doc": "How many octaves, up to 16. Those finer than a pixel fade out." },
    "gain": { "value": 0.5, "min": 0, "max": 1, "doc": "Each octave's strength, relative to the one before. Higher is rougher." },
    "lacunarity": { "value": 2, "min": 1, "max": 4, "perPixel": false, "doc": "How many times finer each octave is." },
    "basis": { "value": "perlin", "options": ["perlin", "value", "simplex", "worley", "wavelet"], "named": true, "doc": "The noise of one octave." },
    "fractal": { "value": "fbm", "options": ["fbm", "turbulence", "ridged", "billow", "swiss"], "named": true, "doc": "How octaves add up: plainly, with dark creases, as sharp ridges, as round puffs, or as eroded mountains." },
    "evolve": { "value": 0, "min": 0, "max": 10, "named": true, "doc": "The position in a third dimension. Give it `time` to animate: the picture is new after about 1." },
    "loop": { "value": 0, "min": 0, "max": 10, "named": true, "perPixel": false, "doc": "The picture repeats when `evolve` has grown by this much. 0 never repeats." },
    "warp": { "value": 0, "min": 0, "max": 2, "named": true, "doc": "Pushes the noise around by another noise, as the operator `warp` would with this amount." }
  },
  "cost": 12,
  "tiles": true
}*/
#include "noise/fbm.glsl"
#include "noise/simplex.glsl"
#include "noise/value.glsl"
#include "noise/wavelet.glsl"
#include "noise/worley.glsl"
#include "shape/frame.glsl"

// One octave, with a standard deviation near 1/3. `depth` holds z and its period.
float octave(vec2 p, vec2 cells, vec2 depth, int key) {
  if (evolveGiven) {
    vec3 q = vec3(p, depth.x);
    vec3 period = vec3(cells, depth.y);
    if (basis == basis_value) return valueNoise(q, period, key);
    if (basis == basis_simplex) return simplexStack(q, period, key);
    if (basis == basis_worley) return worleyDrift(q, period, key);
    if (basis == basis_wavelet) return waveletNoise(q, period, key);
    return perlinNoise(q, period, key);
  }
  if (basis == basis_value) return valueNoise(p, cells, key);
  if (basis == basis_simplex) return simplexNoise(p, cells, key);
  if (basis == basis_worley) return worleyNoise(p, cells, key);
  if (basis == basis_wavelet) return waveletNoise(p, cells, key);
  return perlinNoise(p, cells, key);
}

float push(vec2 uv, int key) {
  if (!evolveGiven) return fbmNoise(uv * scale, scale, 2, 0.4, key);
  vec2 depth = octaveDepth(evolve, loop, 0.5);
  return fbmNoise(vec3(uv * scale, depth.x), vec3(scale, depth.y), 2, 0.4, key);
}

// 1 where the octave crosses 0, falling away to each side.
float ridge(float n) {
  float height = max(1.0 - 1.1 * abs(n), 0.0);
  return height * height;
}

// Each form has mean 0 and a deviation near 1/3, so that an octave fades to the right grey.
float fold(float n) {
  if (fractal == fractal_turbulence) return (abs(n) - 0.275) * 1.75;
  if (fractal == fractal_billow) return (abs(n) / (abs(n) + 0.3) - 0.415) * 1.7;
  if (fractal == fractal_ridged || fractal == fractal_swiss) return (ridge(n) - 0.53) * 1.25;
  return n;
}

float pixel(vec2 uv) {
  if (warpGiven) {
    uv += 0.45 * warp * vec2(push(uv, seed + 7001), push(uv, seed + 9001)) / frameExtent(resolution);
  }
  float sum = 0.0;
  float power = 0.0;
  float weight = 1.0;
  float frequency = 1.0;
  // Ridges carry the finer octaves, and valleys stay smooth.
  float carried = 1.0;
  vec2 slide = vec2(0.0);
  for (int i = 0; i < clamp(octaves, 1, 16); i++) {
    vec2 cells = octaveCells(scale, frequency);
    vec2 p = (uv + slide) * cells + octaveShift(i, seed);
    vec2 depth = octaveDepth(evolve, loop, sqrt(abs(frequency)));
    int key = octaveKey(i, seed);
    float n = octave(p, cells, depth, key);
    float fade = octaveFade(cells, resolution);
    sum += weight * carried * fade * fold(n);
    power += weight * weight;
    if (fractal == fractal_ridged) carried = 1.0 + 1.5 * fade * (ridge(n) - 0.53);
    if (fractal == fractal_swiss) {
      // Finer octaves slide down the slopes, which draws them out into gullies.
      const float stride = 0.15;
      vec2 ahead = vec2(
        octave(p + vec2(stride, 0.0), cells, depth, key),
        octave(p + vec2(0.0, stride), cells, depth, key));
      slide -= 0.3 * weight * fade * n * (ahead - n) / (stride * cells);
      carried = clamp(0.9 + 1.4 * sum, 0.15, 1.3);
    }
    weight *= gain;
    frequency *= lacunarity;
  }
  // Dividing by the root of the power keeps the contrast the same at any gain and number of octaves.
  float level = sum * inversesqrt(power);
  float middle = fractal == fractal_turbulence ? 0.38 : fractal == fractal_billow ? 0.55 : 0.5;
  return clamp(middle + (fractal == fractal_turbulence ? 0.4 : 0.45) * level, 0.0, 1.0);
}
