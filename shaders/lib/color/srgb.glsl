// Decodes sRGB values to linear light.
vec3 srgbToLinear(vec3 color) {
  vec3 curved = pow((max(color, 0.04045) + 0.055) / 1.055, vec3(2.4));
  return mix(curved, color / 12.92, lessThanEqual(color, vec3(0.04045)));
}

// Encodes linear light as sRGB values.
vec3 linearToSrgb(vec3 light) {
  vec3 curved = 1.055 * pow(max(light, 0.0031308), vec3(1.0 / 2.4)) - 0.055;
  return mix(curved, light * 12.92, lessThanEqual(light, vec3(0.0031308)));
}
