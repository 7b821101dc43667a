// Weights a colour by its alpha, so that averaging does not pull in the colour of transparent pixels.
vec4 premultiply(vec4 color) {
  return vec4(color.rgb * color.a, color.a);
}

// Back to straight alpha. What is wholly transparent becomes black.
vec4 unpremultiply(vec4 color) {
  return vec4(color.rgb / max(color.a, 1e-6), color.a);
}
