/*{
  "doc": "Repeats the picture across, despite its name, shifted left by the modulator's red.",
  "inputs": ["source", "modulator"],
  "params": {
    "reps": { "value": 3, "doc": "Copies." },
    "offset": { "value": 0.5, "doc": "Tiles for a value of 1." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return source(fract(vec2(uv.x * reps + modulator().r * offset, uv.y)));
}
