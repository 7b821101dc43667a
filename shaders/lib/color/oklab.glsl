// Linear sRGB to Oklab, in which equal distances look about equally different.
vec3 linearToOklab(vec3 light) {
  vec3 cones = vec3(
    dot(light, vec3(0.4122214708, 0.5363325363, 0.0514459929)),
    dot(light, vec3(0.2119034982, 0.6806995451, 0.1073969566)),
    dot(light, vec3(0.0883024619, 0.2817188376, 0.6299787005)));
  vec3 response = sign(cones) * pow(max(abs(cones), 1e-30), vec3(1.0 / 3.0));
  return vec3(
    dot(response, vec3(0.2104542553, 0.7936177850, -0.0040720468)),
    dot(response, vec3(1.9779984951, -2.4285922050, 0.4505937099)),
    dot(response, vec3(0.0259040371, 0.7827717662, -0.8086757660)));
}

// Oklab to linear sRGB. Colours outside the gamut leave 0..1.
vec3 oklabToLinear(vec3 lab) {
  vec3 response = lab.x
    + lab.y * vec3(0.3963377774, -0.1055613458, -0.0894841775)
    + lab.z * vec3(0.2158037573, -0.0638541728, -1.2914855480);
  vec3 cones = response * response * response;
  return vec3(
    dot(cones, vec3(4.0767416621, -3.3077115913, 0.2309699292)),
    dot(cones, vec3(-1.2684380046, 2.6097574011, -0.3413193965)),
    dot(cones, vec3(-0.0041960863, -0.7034186147, 1.7076147010)));
}
