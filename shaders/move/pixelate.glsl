/*{
  "doc": "Turns the picture into blocks of one colour.",
  "example": "noise().colorize('sunset').pixelate(16)",
  "inputs": [{ "name": "source", "mipmaps": true }],
  "params": {
    "count": { "type": "count", "value": 32, "min": 1, "max": 256, "doc": "Blocks along the shorter side." }
  },
  "moves": true, "cost": 3, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  vec2 texels = sourceSize / count;
  return source((floor(uv * count) + 0.5) / count, max(log2(min(texels.x, texels.y)), 0.0));
}
