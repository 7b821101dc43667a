// Signed distances to solids around the origin, with y as their axis, and ways to join and move them.
#include "shape/distance.glsl"

// From the distances to two perpendicular sets of faces.
float solidCorner(vec2 beyond) {
  return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0);
}

float torusDistance(vec3 p, float ring, float tube) {
  return distance(vec2(length(p.xz), p.y), vec2(ring, 0.0)) - tube;
}

float cylinderDistance(vec3 p, float reach, float halfHeight, float rounding) {
  return solidCorner(vec2(length(p.xz) - reach, abs(p.y) - halfHeight) + rounding) - rounding;
}

float capsuleDistance(vec3 p, vec3 from, vec3 to, float reach) {
  return segmentDistance(p, from, to) - reach;
}

// The tip is at the top.
float coneDistance(vec3 p, float reach, float halfHeight) {
  vec2 q = vec2(length(p.xz), p.y);
  vec2 rim = vec2(reach, -halfHeight);
  float nearest = min(segmentDistance(q, rim, vec2(0.0, halfHeight)), segmentDistance(q, rim, vec2(0.0, -halfHeight)));
  return q.y > -halfHeight && 2.0 * halfHeight * q.x < reach * (halfHeight - q.y) ? -nearest : nearest;
}

float planeDistance(vec3 p, vec3 outwards, float offset) {
  return dot(p, normalize(outwards)) - offset;
}

// These two have the right sign and surface, and away from it are only estimates.
float ellipsoidDistance(vec3 p, vec3 radii) {
  return (length(p / radii) - 1.0) * min(radii.x, min(radii.y, radii.z));
}

float octahedronDistance(vec3 p, float reach) {
  return planeDistance(abs(p) - vec3(reach, 0.0, 0.0), vec3(1.0), 0.0);
}

float sharpUnion(float a, float b) {
  return min(a, b);
}

float sharpIntersection(float a, float b) {
  return max(a, b);
}

// a without b.
float sharpDifference(float a, float b) {
  return max(a, -b);
}

float smoothIntersection(float a, float b, float rounding) {
  return -smoothUnion(-a, -b, rounding);
}

float smoothDifference(float a, float b, float rounding) {
  return -smoothUnion(-a, b, rounding);
}

// The point at which to ask a shape, so that the shape is turned by the right-hand rule.
vec3 solidTurn(vec3 p, vec3 axis, float angle) {
  vec3 unit = normalize(axis);
  vec3 along = unit * dot(p, unit);
  return along + (p - along) * cos(radians(angle)) + cross(p, unit) * sin(radians(angle));
}
