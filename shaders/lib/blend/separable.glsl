// The blend modes of W3C Compositing and Blending that treat each channel alone.
// Normal, multiply, darken, lighten and difference are single GLSL operations.

// Lightens as two projectors on one screen do.
vec3 blendScreen(vec3 back, vec3 front) {
  return back + front - back * front;
}

// Multiplies where front is dark, and screens where it is light.
vec3 blendHardLight(vec3 back, vec3 front) {
  return mix(blendScreen(back, 2.0 * front - 1.0), 2.0 * back * front, lessThanEqual(front, vec3(0.5)));
}

// Multiplies where back is dark, and screens where it is light.
vec3 blendOverlay(vec3 back, vec3 front) {
  return blendHardLight(front, back);
}

// Brightens back by front. Black stays black.
vec3 blendColorDodge(vec3 back, vec3 front) {
  return min(vec3(1.0), back / max(1.0 - front, 1e-9));
}

// Darkens back by front. White stays white.
vec3 blendColorBurn(vec3 back, vec3 front) {
  return 1.0 - blendColorDodge(1.0 - back, 1.0 - front);
}

// Darkens or lightens back, as a diffuse lamp would.
vec3 blendSoftLight(vec3 back, vec3 front) {
  vec3 toe = ((16.0 * back - 12.0) * back + 4.0) * back;
  vec3 lightest = mix(sqrt(max(back, 0.0)), toe, lessThanEqual(back, vec3(0.25)));
  vec3 reach = mix(lightest - back, back * (1.0 - back), lessThanEqual(front, vec3(0.5)));
  return back + (2.0 * front - 1.0) * reach;
}

// A difference with less contrast.
vec3 blendExclusion(vec3 back, vec3 front) {
  return back + front - 2.0 * back * front;
}
