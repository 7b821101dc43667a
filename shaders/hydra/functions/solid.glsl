/*{
  "doc": "One colour.",
  "params": {
    "r": { "value": 0, "doc": "Its red." },
    "g": { "value": 0, "doc": "Its green." },
    "b": { "value": 0, "doc": "Its blue." },
    "a": { "value": 1, "doc": "Its alpha." }
  },
  "defaults": { "hdr": true }, "alpha": "data", "cost": 0
}*/
vec4 pixel(vec2 uv) {
  return vec4(r, g, b, a);
}
