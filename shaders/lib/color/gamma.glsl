// Raises each channel to 1 / gamma, so a gamma above 1 brightens. Negative values keep their sign.
vec3 applyGamma(vec3 color, float gamma) {
  vec3 exponent = log2(max(abs(color), 1e-30)) / max(gamma, 1e-3);
  return sign(color) * exp2(min(exponent, 15.0));
}
