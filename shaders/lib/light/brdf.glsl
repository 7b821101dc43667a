// Microfacet reflection, in the metallic and roughness model of glTF.

// Schlick's reflectance at an angle of the given cosine, for a surface that reflects `headOn` when faced.
vec3 brdfFresnel(vec3 headOn, vec3 grazing, float cosine) {
  float away = 1.0 - cosine;
  return mix(headOn, grazing, away * away * away * away * away);
}

// The share of a lamp's irradiance that is mirrored to the eye: GGX facets with Smith's height-correlated shadowing.
// `alpha` is the roughness squared.
vec3 brdfSpecular(vec3 normal, vec3 toEye, vec3 toLamp, vec3 headOn, float alpha) {
  vec3 halfway = normalize(toEye + toLamp + 1e-6);
  vec2 cosines = max(vec2(dot(normal, toEye), dot(normal, toLamp)), 1e-3);
  float squared = alpha * alpha;
  float aligned = max(dot(normal, halfway), 0.0);
  float spread = mix(1.0, squared, min(aligned * aligned, 1.0));
  float facets = squared / (radians(180.0) * spread * spread);
  float visible = 0.5 / dot(cosines.yx, sqrt(mix(vec2(squared), vec2(1.0), cosines * cosines)));
  return brdfFresnel(headOn, vec3(1.0), max(dot(toEye, halfway), 0.0)) * facets * visible * cosines.y;
}
