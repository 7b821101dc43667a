// How far each channel lies from low (0) to high (1), not clamped. An empty range acts as a hard step.
vec3 rangeFraction(vec3 color, float low, float high) {
  float span = high - low;
  return (color - low) * (1.0 / (abs(span) < 1e-6 ? 1e-6 : span));
}

// A smooth step from 0 at low to 1 at high. Unlike smoothstep, it is defined for any two ends.
vec3 rangeSmooth(vec3 color, float low, float high) {
  return smoothstep(0.0, 1.0, rangeFraction(color, low, high));
}

// A smooth step from 0 to 1 that is centred on a level and `softness` wide. With no softness it is a hard step.
float rangeEdge(float value, float level, float softness) {
  return smoothstep(-0.5, 0.5, (value - level) / max(softness, 1e-9));
}
