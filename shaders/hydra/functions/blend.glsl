/*{
  "doc": "Fades to another picture.",
  "inputs": ["source", "other"],
  "params": {
    "amount": { "value": 0.5, "doc": "How far." }
  },
  "alpha": "data", "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return mix(source(), other(), amount);
}
