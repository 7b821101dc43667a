/*{
  "doc": "A chain as an output stores it: in 8 bits, with 0 for what is not a number.",
  "inputs": ["source"],
  "params": { "update": { "value": 0, "doc": "Not read. A function here is called in each frame." } },
  "defaults": { "hdr": false }, "resample": false, "keepsGrey": true, "eightBits": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  vec4 positive = mix(vec4(0.0), source(), greaterThan(source(), vec4(0.0)));
  return roundEven(min(positive, 1.0) * 255.0) * (1.0 / 255.0);
}
