/*{
  "doc": "Shifts the picture up, and wraps it.",
  "inputs": ["source"],
  "params": {
    "scrollY": { "value": 0.5, "doc": "Heights." },
    "speed": { "value": 0, "doc": "Heights a second." },
    "time": { "value": 0, "named": true, "doc": "The sketch's clock." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return source(fract(uv + vec2(0.0, scrollY + time * speed)));
}
