// The blend modes of W3C Compositing and Blending that exchange hue, saturation and luminosity.

// Luminosity by the weights of that specification, which are not Rec. 709's.
float blendLum(vec3 color) {
  return dot(color, vec3(0.3, 0.59, 0.11));
}

// The least and the greatest channel.
vec2 blendBounds(vec3 color) {
  return vec2(min(color.r, min(color.g, color.b)), max(color.r, max(color.g, color.b)));
}

// The hue and saturation of front with the luminosity of back, faded to grey as far as it takes to stay in 0..1.
vec3 blendColor(vec3 back, vec3 front) {
  float level = blendLum(back);
  vec3 tint = front - blendLum(front);
  vec2 reach = max(abs(blendBounds(tint)), 1e-9);
  return level + tint * clamp(min(level / reach.x, (1.0 - level) / reach.y), 0.0, 1.0);
}

// The luminosity of front with the hue and saturation of back.
vec3 blendLuminosity(vec3 back, vec3 front) {
  return blendColor(front, back);
}

// A colour of the first one's hue and the second one's saturation.
vec3 blendResaturate(vec3 hue, vec3 saturation) {
  vec2 has = blendBounds(hue);
  vec2 wants = blendBounds(saturation);
  // A grey that rounding has left a trace of colour in has no hue.
  return has.y - has.x < 1e-6 ? vec3(0.0) : (hue - has.x) * (wants.y - wants.x) / (has.y - has.x);
}

// The hue of front with the saturation and luminosity of back.
vec3 blendHue(vec3 back, vec3 front) {
  return blendColor(back, blendResaturate(front, back));
}

// The saturation of front with the hue and luminosity of back.
vec3 blendSaturation(vec3 back, vec3 front) {
  return blendColor(back, blendResaturate(back, front));
}
