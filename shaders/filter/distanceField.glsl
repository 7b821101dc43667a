/*{
  "doc": "The distance to the edge of the light shapes, found by jump flooding.",
  "example": "text('Ag').distanceField(0.2)",
  "inputs": [{ "name": "source", "doc": "The shapes: light and opaque." }],
  "params": {
    "range": { "value": 0.1, "min": 0.001, "max": 1, "doc": "The distance that gives white. Greater ones do too." },
    "side": {
      "value": "outside", "options": ["outside", "inside", "both"],
      "doc": "Where to measure; the other side is black. With `both`, the edge is 0.5 and the inside is darker."
    },
    "level": { "value": 0.5, "min": 0, "max": 1, "named": true, "perPixel": false, "doc": "The luma at the edge of a shape." }
  },
  "lets": {
    "reach": "max(range * min(width, height), 0.001)",
    "jumps": "ceil(log2(min(reach, max(width, height)) + 2))"
  },
  "passes": [{ "float": true }, { "repeat": "jumps", "float": true }, {}],
  "cost": 150, "tiles": true, "grey": true
}*/
#include "color/luma.glsl"

// Until the last pass, each pixel holds the offset in pixels to the nearest point of an edge that it knows of.
const int FIND_EDGES = 0, FLOOD = 1;
const float UNKNOWN = 60000.0;

float depthInside(vec2 uv) {
  vec4 color = source(uv);
  return luma(color.rgb) * color.a - level;
}

// The inverse of the signed distance, along one axis, at which the picture crosses the level. 0 where it does not.
float nearness(vec2 uv, vec2 texel, float here) {
  vec2 beside = vec2(depthInside(uv - texel), depthInside(uv + texel));
  vec2 crosses = vec2(notEqual(greaterThan(beside, vec2(0.0)), bvec2(here > 0.0)));
  vec2 inverses = crosses * max(abs(beside - here) / max(abs(here), 1e-6), 1.0);
  return inverses.x > inverses.y ? -inverses.x : inverses.y;
}

vec2 edgeWithinAPixel(vec2 uv) {
  float here = depthInside(uv);
  vec2 line = vec2(nearness(uv, vec2(1.0 / resolution.x, 0.0), here), nearness(uv, vec2(0.0, 1.0 / resolution.y), here));
  return line == vec2(0.0) ? vec2(UNKNOWN) : line / dot(line, line);
}

vec2 nearestOfNeighbours(vec2 uv, float jump) {
  vec2 here = floor(uv * resolution);
  vec2 nearest = vec2(UNKNOWN);
  for (int i = 0; i < 9; i++) {
    vec2 there = here + jump * (vec2(i % 3, i / 3) - 1.0);
    if (wrap != wrap_repeat) there = clamp(there, vec2(0.0), resolution - 1.0);
    vec2 known = texelFetch(previousSampler, ivec2(mod(there + 0.5, resolution)), 0).xy;
    vec2 offset = known + (there - here);
    if (known.x < 0.5 * UNKNOWN && dot(offset, offset) < dot(nearest, nearest)) nearest = offset;
  }
  return nearest;
}

vec4 pixel(vec2 uv) {
  if (stage == FIND_EDGES) return vec4(edgeWithinAPixel(uv), 0.0, 1.0);
  if (stage == FLOOD) return vec4(nearestOfNeighbours(uv, exp2(jumps - 1.0 - float(stagePass))), 0.0, 1.0);
  // A second jump of one pixel mends most of what the flood got wrong.
  float outwards = min(length(nearestOfNeighbours(uv, 1.0)) / reach, 1.0) * (depthInside(uv) > 0.0 ? -1.0 : 1.0);
  float value = side == side_both ? 0.5 + 0.5 * outwards : max(side == side_inside ? -outwards : outwards, 0.0);
  return vec4(vec3(value), 1.0);
}
