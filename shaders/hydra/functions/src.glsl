/*{
  "doc": "An output's earlier frame, one of s0 to s3, or a texture of texgen. It repeats beyond its edges.",
  "inputs": ["tex"],
  "defaults": { "hdr": true, "filter": "nearest" }, "resample": false, "alpha": "data", "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return textureLod(texSampler, fract(uv), 0.0);
}
