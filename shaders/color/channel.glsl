/*{
  "doc": "Gives one channel as opaque grey.",
  "example": "noise().colorize('sunset').channel('g')",
  "inputs": ["source"],
  "params": {
    "which": { "value": "r", "options": ["r", "g", "b", "a"], "doc": "The channel." }
  },
  "cost": 1, "tiles": true
}*/
float pixel(vec2 uv) {
  return source()[which];
}
