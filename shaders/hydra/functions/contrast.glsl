/*{
  "doc": "Stretches colours away from mid-grey.",
  "inputs": ["source"],
  "params": {
    "amount": { "value": 1.6, "doc": "The factor." }
  },
  "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return vec4(0.5 + (source().rgb - 0.5) * amount, source().a);
}
