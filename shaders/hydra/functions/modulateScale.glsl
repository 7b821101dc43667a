/*{
  "doc": "Enlarges by the modulator's red across, and by its green down.",
  "inputs": ["source", "modulator"],
  "params": {
    "multiple": { "value": 1, "doc": "What a value of 1 adds to the factor." },
    "offset": { "value": 1, "doc": "The factor for black." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return source(0.5 + (uv - 0.5) * (1.0 / (offset + multiple * modulator().rg)));
}
