/*{
  "doc": "Adds a fraction to each channel.",
  "inputs": ["source"],
  "params": {
    "r": { "value": 0.5, "doc": "Its fraction is added to red." },
    "g": { "value": 0, "doc": "Its fraction is added to green." },
    "b": { "value": 0, "doc": "Its fraction is added to blue." },
    "a": { "value": 0, "doc": "Its fraction is added to alpha." }
  },
  "alpha": "data", "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return source() + fract(vec4(r, g, b, a));
}
