// The lean of a texel of a normal map: its x and y divided by its z. Leans add as the slopes of heights do.
vec2 normalLean(vec4 encoded) {
  return (encoded.xy - 0.5) / max(encoded.z - 0.5, 1e-3);
}

// The texel of a normal map that has a lean.
vec4 normalOfLean(vec2 lean) {
  return vec4(0.5 + 0.5 * normalize(vec3(lean, 1.0)), 1.0);
}
