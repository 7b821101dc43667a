/*{
  "doc": "A new picture in the frames that a sketch's fps lets through, and the last one in between.",
  "inputs": ["source", "last"],
  "params": { "due": 1 },
  "resample": false, "alpha": "data", "eightBits": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return due > 0.5 ? source() : last();
}
