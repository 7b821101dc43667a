/*{
  "doc": "The distance to the edge of the light shapes, found by jump flooding.",
  "example": "text('Ag').distanceField(0.2)",
  "inputs": [{ "name": "source", "doc": "The shapes: light and opaque." }],
  "params": {
    "range": { "value": 0.1, "min": 0.001, "max": 1, "perPixel": true, "doc": "The distance that gives white. Greater ones do too." },
    "side": {
      "value": "outside", "options": ["outside", "inside", "both"],
      "doc": "Where to measure; the other side is black. With `both`, the edge is 0.5 and the inside is darker."
    },
    "level": { "value": 0.5, "min": 0, "max": 1, "named": true, "perPixel": false, "doc": "The luma at the edge of a shape." }
  },
  "lets": {
    "reach": "max(range * min(width, height), 0.001)",
    "rangeVaries": "varies(range)",
    "jumps": "ceil(log2(min(reach, max(width, height)) + 2))"
  },
  "passes": [{ "float": true }, { "repeat": "jumps", "float": true }, { "float": true }, { "repeat": 2, "float": true }],
  "cost": 150, "tiles": true, "grey": true
}*/
#include "color/luma.glsl"

// During the flood, each pixel holds the offset in pixels to the nearest point of an edge that it knows of. After it,
// each holds the direction in which the distance grows, and the distance, which is negative inside.
const int FIND_EDGES = 0, FLOOD = 1, MEASURE = 2;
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

vec4 measure(vec2 uv) {
  // A second jump of one pixel mends most of what the flood got wrong.
  vec2 offset = nearestOfNeighbours(uv, 1.0);
  float away = length(offset);
  float sense = depthInside(uv) > 0.0 ? -1.0 : 1.0;
  return vec4(away < 0.5 * UNKNOWN ? -sense * offset / max(away, 1e-6) : vec2(0.0), sense * away, 1.0);
}

// Pixels give an edge only to a fraction of their size, and each error runs inwards as a crease that widens with the
// root of the distance. So a parabola is fitted along the line of equal distance, up to where that really turns.
vec4 smoothAlongContour(vec2 uv, float spacing) {
  vec4 here = previous(uv);
  float root = sqrt(abs(here.z) + 2.0);
  vec2 stride = vec2(-here.y, here.x) * max(spacing * root, 0.5) / resolution;
  float sharpestTurn = 1.0 - cos(0.2 + 2.0 / root);
  vec3 moments = vec3(0.5, 0.0, 0.0);
  vec2 rises = vec2(0.0);
  float trust = 1.0;
  for (int tap = 1; tap <= 8; tap++) {
    vec3 before = previous(uv - float(tap) * stride).xyz;
    vec3 after = previous(uv + float(tap) * stride).xyz;
    float turn = 1.0 - min(dot(before.xy, here.xy), dot(after.xy, here.xy));
    float rise = 0.5 * (before.z + after.z) - here.z;
    float square = float(tap * tap) / 81.0;
    bool known = abs(rise) < root * root && (wrap == wrap_repeat || all(lessThan(abs(uv - 0.5) + float(tap) * abs(stride), vec2(0.5))));
    trust = min(trust, known ? 1.0 - smoothstep(0.25 * sharpestTurn, sharpestTurn, turn) : 0.0);
    float weight = trust * (1.0 - square) * (1.0 - square);
    moments += weight * vec3(1.0, square, square * square);
    rises += weight * rise * vec2(1.0, square);
  }
  float correction = (moments.z * rises.x - moments.y * rises.y) / (moments.x * moments.z - moments.y * moments.y + 1e-9);
  // Close to the edge, a bend of a pixel may be the shape's own corner.
  float most = min(0.04 + 0.01 * abs(here.z), 0.4);
  return here + vec4(0.0, 0.0, clamp(correction, -most, most), 0.0);
}

vec4 pixel(vec2 uv) {
  if (stage == FIND_EDGES) return vec4(edgeWithinAPixel(uv), 0.0, 1.0);
  if (stage == FLOOD) return vec4(nearestOfNeighbours(uv, exp2(jumps - 1.0 - float(stagePass))), 0.0, 1.0);
  if (stage == MEASURE) return measure(uv);
  vec4 smoothed = smoothAlongContour(uv, stagePass == 0 ? 0.2 : 0.7);
  if (pass < passCount - 1) return smoothed;
  float outwards = clamp(smoothed.z / (rangeVaries > 0.0 ? max(range * reach, 0.001) : reach), -1.0, 1.0);
  float value = side == side_both ? 0.5 + 0.5 * outwards : max(side == side_inside ? -outwards : outwards, 0.0);
  return vec4(vec3(value), 1.0);
}
