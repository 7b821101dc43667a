/*{
  "doc": "Repeats the picture across, shifted up by the modulator's red.",
  "inputs": ["source", "modulator"],
  "params": {
    "reps": { "value": 3, "doc": "Copies." },
    "offset": { "value": 0.5, "doc": "Heights for a value of 1." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return source(fract(vec2(uv.x * reps, uv.y + modulator().r * offset)));
}
