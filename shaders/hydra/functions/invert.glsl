/*{
  "doc": "Fades to the negative.",
  "inputs": ["source"],
  "params": {
    "amount": { "value": 1, "doc": "How far." }
  },
  "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return vec4(mix(source().rgb, 1.0 - source().rgb, amount), source().a);
}
