/*{
  "doc": "Shifts the picture left, and wraps it.",
  "inputs": ["source"],
  "params": {
    "scrollX": { "value": 0.5, "doc": "Widths." },
    "speed": { "value": 0, "doc": "Widths a second." },
    "time": { "value": 0, "named": true, "doc": "The sketch's clock." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return source(fract(uv + vec2(scrollX + time * speed, 0.0)));
}
