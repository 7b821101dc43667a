/*{
  "doc": "Makes blocks of one colour.",
  "inputs": ["source"],
  "params": {
    "pixelX": { "value": 20, "doc": "Blocks across." },
    "pixelY": { "value": 20, "doc": "Blocks down." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  vec2 blocks = vec2(pixelX, pixelY);
  return source((floor(uv * blocks) + 0.5) / blocks);
}
