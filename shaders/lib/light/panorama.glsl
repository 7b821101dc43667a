// A latitude-longitude panorama as an environment, with y up. Its middle lies towards -z.
#include "move/frame.glsl"

// The direction that a place in the panorama shows.
vec3 panoramaRay(vec2 uv) {
  vec2 around = frameHeading(360.0 * uv.x), down = frameHeading(180.0 * uv.y);
  return vec3(-around.y * down.y, down.x, around.x * down.y);
}

// The place in the panorama that a direction shows.
vec2 panoramaUv(vec3 ray) {
  return vec2(0.5 + frameBearing(ray.xz), 2.0 * frameBearing(vec2(length(ray.xz), -ray.y)));
}

// The weight of light that arrives at the given cosine from a mirror ray, in a GGX lobe. `alpha` is the roughness squared.
float panoramaLobe(float cosine, float alpha) {
  float spread = mix(1.0, alpha * alpha, 0.5 + 0.5 * cosine);
  return max(cosine, 0.0) / (spread * spread + 1e-12);
}
