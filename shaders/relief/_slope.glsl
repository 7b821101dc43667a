// The slope of the function `heights`, which the filter defines before it includes this. It uses no sampler, so that an
// exact input can be evaluated in its place.
#include "relief/slope.glsl"

vec2 slopeAt(vec2 uv, vec2 heightsSize) {
  vec2 reach = reliefReach(resolution, heightsSize);
  vec2 x = vec2(reach.x, 0.0), y = vec2(0.0, reach.y);
  return reliefSlope(heights(uv + x) - heights(uv - x), heights(uv + y) - heights(uv - y), reach, resolution);
}
