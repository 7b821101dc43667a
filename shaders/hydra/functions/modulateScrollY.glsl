/*{
  "doc": "Shifts each pixel up by the modulator's red, and wraps.",
  "inputs": ["source", "modulator"],
  "params": {
    "scrollY": { "value": 0.5, "doc": "Heights for a value of 1." },
    "speed": { "value": 0, "doc": "Heights a second." },
    "time": { "value": 0, "named": true, "doc": "The sketch's clock." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return source(fract(uv + vec2(0.0, modulator().r * scrollY + time * speed)));
}
