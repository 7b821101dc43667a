/*{
  "doc": "The difference from another picture.",
  "inputs": ["source", "other"],
  "alpha": "data", "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return vec4(abs(source().rgb - other().rgb), max(source().a, other().a));
}
