// Signed distances to shapes around the origin: negative inside.

float circleDistance(vec2 p, float reach) {
  return length(p) - reach;
}

float sphereDistance(vec3 p, float reach) {
  return length(p) - reach;
}

// `rounding` is the radius of the corners.
float boxDistance(vec2 p, vec2 halfSize, float rounding) {
  float r = clamp(rounding, 0.0, max(min(halfSize.x, halfSize.y), 0.0));
  vec2 beyond = abs(p) - (halfSize - r);
  float furthest = max(beyond.x, beyond.y);
  return (min(beyond.x, beyond.y) > 0.0 ? length(beyond) : furthest) - r;
}

float boxDistance(vec3 p, vec3 halfSize, float rounding) {
  float r = clamp(rounding, 0.0, max(min(halfSize.x, min(halfSize.y, halfSize.z)), 0.0));
  vec3 core = halfSize - r;
  vec3 beyond = abs(p) - core;
  float furthest = max(beyond.x, max(beyond.y, beyond.z));
  return (furthest > 0.0 ? distance(abs(p), min(abs(p), core)) : furthest) - r;
}

// Never negative: subtract half a width to get a line with round ends.
float segmentDistance(vec3 p, vec3 from, vec3 to) {
  float share = dot(p - from, to - from) / max(dot(to - from, to - from), 1e-20);
  return distance(p, mix(from, to, clamp(share, 0.0, 1.0)));
}

float segmentDistance(vec2 p, vec2 from, vec2 to) {
  return segmentDistance(vec3(p, 0.0), vec3(from, 0.0), vec3(to, 0.0));
}

// The lesser of two distances, with the crease between them rounded over `rounding`.
float smoothUnion(float a, float b, float rounding) {
  float overlap = max(rounding - abs(a - b), 0.0);
  return min(a, b) - overlap * overlap / (4.0 * max(rounding, 1e-9));
}
