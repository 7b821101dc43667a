/*{
  "doc": "A texture of texgen in a chain, where it repeats as an output does, yet stays exact.",
  "inputs": ["source"],
  "defaults": { "hdr": true }, "resample": false, "rigid": true, "keepsGrey": true, "cost": 0
}*/
vec4 pixel(vec2 uv) {
  return source(uv);
}
