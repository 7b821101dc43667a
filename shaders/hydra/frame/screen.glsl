/*{
  "doc": "An output as the screen shows it: its colour, whatever its alpha is.",
  "inputs": ["source"],
  "defaults": { "filter": "nearest" }, "resample": false, "alpha": [], "keepsGrey": true, "eightBits": true, "cost": 0
}*/
vec4 pixel(vec2 uv) {
  return vec4(source().rgb, 1.0);
}
