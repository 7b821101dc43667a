// A photographer's studio as an environment, in linear light with y up: a dim room and three softboxes.

// The direction of the key light.
const vec3 STUDIO_KEY = vec3(-0.6124, 0.6124, 0.5);

// The light of a rectangular softbox of the given half sizes, in radians, seen through a blur of that many radians.
float studioSoftbox(vec3 ray, vec3 axis, vec2 halves, float blur) {
  vec3 right = normalize(vec3(axis.z, 0.0, -axis.x));
  float ahead = dot(ray, axis);
  vec2 away = abs(vec2(dot(ray, right), dot(ray, cross(axis, right)))) * 2.0 / max(1.0 + ahead, 1e-3);
  // x / sqrt(x * x + blur * blur) is the running sum of a GGX lobe, so the light keeps its energy and gets GGX's haze.
  vec4 sides = vec4(away + halves, away - halves);
  vec4 sums = sides * inversesqrt(sides * sides + blur * blur);
  vec2 covered = 0.5 * (sums.xy - sums.zw);
  return covered.x * covered.y;
}

// The walls, the ceiling and the floor.
vec3 studioRoom(vec3 ray, float blur) {
  vec3 below = vec3(0.17, 0.155, 0.14) * (1.0 - 0.6 * ray.y);
  vec3 above = mix(vec3(0.20, 0.21, 0.23), vec3(0.42, 0.46, 0.54), max(ray.y, 0.0));
  return mix(below, above, smoothstep(-0.03 - blur, 0.03 + blur, ray.y + 0.1));
}

// What a mirror ray sees, apart from the key's small, hard core. `blur` is the width of the reflection's lobe.
vec3 studioRadiance(vec3 ray, float blur) {
  float soft = blur + 0.01;
  return studioRoom(ray, 1.5 * blur)
    + vec3(7.2, 6.75, 6.1) * studioSoftbox(ray, STUDIO_KEY, vec2(0.34, 0.26), soft)
    + vec3(1.0, 1.1, 1.25) * studioSoftbox(ray, vec3(0.8, 0.1, 0.5916), vec2(0.2, 0.55), soft)
    + vec3(3.4, 3.8, 4.5) * studioSoftbox(ray, vec3(0.68, 0.36, -0.6387), vec2(0.18, 0.6), soft);
}

// The same light on a matt white surface, without the key, whose shadows the caller may want to cast.
vec3 studioAmbient(vec3 normal) {
  return studioRoom(normal, 1.2)
    + vec3(0.14, 0.155, 0.175) * max(0.9 * dot(normal, vec3(0.8, 0.1, 0.5916)) + 0.1, 0.0)
    + vec3(0.46, 0.52, 0.61) * max(0.9 * dot(normal, vec3(0.68, 0.36, -0.6387)) + 0.1, 0.0);
}
