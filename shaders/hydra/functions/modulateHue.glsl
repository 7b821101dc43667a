/*{
  "doc": "Shifts each pixel by the differences between the modulator's channels.",
  "inputs": ["source", "modulator"],
  "params": {
    "amount": { "value": 1, "doc": "Pixels for a difference of 1." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return source(uv + (modulator().gb - modulator().rg) * amount * (1.0 / resolution));
}
