/*{
  "doc": "Lays another picture on top, by its alpha.",
  "inputs": ["source", "other"],
  "alpha": "data", "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return vec4(mix(source().rgb, other().rgb, other().a), clamp(source().a + other().a, 0.0, 1.0));
}
