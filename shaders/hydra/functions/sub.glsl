/*{
  "doc": "Subtracts another picture.",
  "inputs": ["source", "other"],
  "params": {
    "amount": { "value": 1, "doc": "How much of it." }
  },
  "alpha": "data", "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return source() - amount * other();
}
