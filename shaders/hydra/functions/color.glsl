/*{
  "doc": "Multiplies each channel. A negative factor takes its negative.",
  "inputs": ["source"],
  "params": {
    "r": { "value": 1, "doc": "The factor for red." },
    "g": { "value": 1, "doc": "The factor for green." },
    "b": { "value": 1, "doc": "The factor for blue." },
    "a": { "value": 1, "doc": "The factor for alpha." }
  },
  "alpha": "data", "cost": 1
}*/
vec4 pixel(vec2 uv) {
  vec4 factor = vec4(r, g, b, a);
  return abs(factor) * mix(source(), 1.0 - source(), lessThan(factor, vec4(0.0)));
}
