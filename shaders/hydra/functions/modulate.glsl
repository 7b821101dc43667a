/*{
  "doc": "Shifts each pixel by the modulator's red and green.",
  "inputs": ["source", "modulator"],
  "params": {
    "amount": { "value": 0.1, "doc": "The shift for a value of 1." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return source(uv + amount * modulator().rg);
}
