// The colour at t of a palette that is one cosine wave for each channel. Phase and frequency are in turns.
vec3 cosineColor(float t, vec3 phase, vec3 frequency, vec3 amplitude, vec3 offset) {
  return offset + amplitude * cos(radians(360.0) * fract(frequency * t + phase));
}
