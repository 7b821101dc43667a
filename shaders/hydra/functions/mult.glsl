/*{
  "doc": "Multiplies by another picture.",
  "inputs": ["source", "other"],
  "params": {
    "amount": { "value": 1, "doc": "How far." }
  },
  "alpha": "data", "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return mix(source(), source() * other(), amount);
}
