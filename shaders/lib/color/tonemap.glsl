// Squeezes linear light of any strength into 0..1, gently and evenly.
vec3 tonemapReinhard(vec3 light) {
  return light / (1.0 + light);
}

// An S-curve like film's: deep shadows, middle grey kept, and bright colours that burn out to white.
vec3 tonemapFilmic(vec3 light) {
  vec3 exposed = mix(light, vec3(light.r + light.g + light.b) / 3.0, 0.04);
  vec3 density = pow(max(exposed, 1e-9), vec3(1.4));
  return density / (density + 0.413);
}

// Leaves light below 0.6 as it is, and rolls the rest off towards white with the hue kept.
vec3 tonemapNeutral(vec3 light) {
  float peak = max(max(light.r, light.g), max(light.b, 0.6));
  float excess = peak - 0.6;
  float rolled = 0.6 + 0.4 * excess / (excess + 0.4);
  float lost = peak - rolled;
  return mix(light * (rolled / peak), vec3(rolled), lost / (lost + 5.0));
}
