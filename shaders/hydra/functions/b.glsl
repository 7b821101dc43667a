/*{
  "doc": "Puts blue into all four channels.",
  "inputs": ["source"],
  "params": {
    "scale": { "value": 1, "doc": "The factor." },
    "offset": { "value": 0, "doc": "What is added then." }
  },
  "alpha": "data", "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return vec4(source().b * scale + offset);
}
