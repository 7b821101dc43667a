// Parallel waves that tile.
#include "shape/frame.glsl"

// Whole waves across and down, as near to a unit vector as tiling allows: dot(uv, this) counts waves.
vec2 waveVector(vec2 cells, vec2 heading) {
  vec2 exact = cells * heading;
  // At 30 degrees an odd count gives a half, which must round the same way on every driver.
  return sign(exact) * floor(abs(exact) + 0.5001);
}

// The same for an angle.
vec2 waveVector(vec2 cells, float angleInDegrees) {
  return waveVector(cells, frameHeading(angleInDegrees));
}

// The part of the stretch `span` around x in which a wave is on. It is on for the last `duty` of each unit.
float wavePulse(float x, float duty, float span) {
  float on = clamp(duty, 0.0, 1.0);
  float stretch = max(span, 1e-4);
  vec2 ends = fract(x) + vec2(-0.5, 0.5) * stretch;
  vec2 onSoFar = floor(ends) * on + max(fract(ends) - (1.0 - on), 0.0);
  return clamp((onSoFar.y - onSoFar.x) / stretch, 0.0, 1.0);
}
