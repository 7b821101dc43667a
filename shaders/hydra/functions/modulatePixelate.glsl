/*{
  "doc": "Makes blocks whose number follows the modulator's red and green.",
  "inputs": ["source", "modulator"],
  "params": {
    "multiple": { "value": 10, "doc": "What a value of 1 adds to the number." },
    "offset": { "value": 3, "doc": "The number for black." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  vec2 blocks = offset + multiple * modulator().rg;
  return source((floor(uv * blocks) + 0.5) / blocks);
}
