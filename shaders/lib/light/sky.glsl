// A clear sky and its sun, in linear light. y is up.
#include "color/srgb.glsl"

// The air takes blue out of a low sun.
vec3 skySunlight(vec3 sun) {
  return 3.6 * smoothstep(-0.04, 0.03, sun.y) * exp(-vec3(0.035, 0.09, 0.2) / (max(sun.y, 0.0) + 0.06));
}

// What a ray sees beyond all else, without the sun's disc.
vec3 skyRadiance(vec3 ray, vec3 sun, vec3 zenith, vec3 horizon) {
  float towards = max(dot(ray, sun), 0.0);
  // Rounded off at the horizon, where a kink would show as a line.
  float low = exp(-2.5 * (ray.y + sqrt(ray.y * ray.y + 0.01)));
  vec3 glow = skySunlight(sun) * (0.13 * low * towards * towards * towards + 0.1 * pow(towards, 24.0));
  return mix(srgbToLinear(zenith), srgbToLinear(horizon), low) + glow;
}

vec3 skyDisc(vec3 ray, vec3 sun) {
  float away = distance(ray, sun);
  return skySunlight(sun) * (6.0 * (1.0 - smoothstep(0.012, 0.015, away)) + 0.5 * exp(-30.0 * away));
}

// The light of the sky and of the lit ground on a matt surface.
vec3 skyAmbient(vec3 normal, vec3 sun, vec3 zenith, vec3 horizon) {
  vec3 above = 0.8 * mix(srgbToLinear(zenith), srgbToLinear(horizon), 0.45);
  vec3 below = 0.2 * above + vec3(0.07, 0.055, 0.04) * skySunlight(sun) * max(sun.y, 0.2);
  return mix(below, above, 0.5 + 0.5 * normal.y);
}
