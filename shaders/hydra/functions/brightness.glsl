/*{
  "doc": "Adds to red, green and blue.",
  "inputs": ["source"],
  "params": {
    "amount": { "value": 0.4, "doc": "What is added." }
  },
  "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return vec4(source().rgb + amount, source().a);
}
