#include "noise/sine.glsl"

// Not quite two pi. Sketches with many sides show the difference.
const float FULL_TURN = 6.2832;
const float TURNS_A_RADIAN = 0.15915494;

// As smoothstep, but also defined for falling edges.
float smoothEdge(float from, float to, float x) {
  float along = clamp((x - from) / (to - from), 0.0, 1.0);
  return along * along * (3.0 - 2.0 * along);
}

float odd(float x) {
  return mod(floor(x), 2.0);
}

vec2 turned(vec2 uv, float cosine, float sine) {
  vec2 away = uv - 0.5;
  return 0.5 + vec2(away.x * cosine + away.y * sine, away.y * cosine - away.x * sine);
}

// As atan(y, x), within 0.00002 and twice as quick. The polynomial is Hastings's.
float angleOf(float y, float x) {
  float slope = min(abs(x), abs(y)) / max(max(abs(x), abs(y)), 1e-30);
  float squared = slope * slope;
  float angle = slope * (0.999866 + squared * (-0.3302995 + squared * (0.180141 + squared * (-0.085133 + squared * 0.0208351))));
  angle = abs(y) > abs(x) ? 1.57079633 - angle : angle;
  angle = x < 0.0 ? 3.14159265 - angle : angle;
  return y < 0.0 ? -angle : angle;
}

// Centred on (0, 0), not on the picture's middle.
vec2 folded(vec2 uv, float sides, float outwards) {
  vec2 away = uv - 0.5;
  float turns = abs(fract(angleOf(away.y, away.x) * sides * (1.0 / FULL_TURN)) - 0.5) * (FULL_TURN * TURNS_A_RADIAN) / sides;
  return (length(away) + outwards) * vec2(turnCosine(turns), turnCosine(turns - 0.25));
}
