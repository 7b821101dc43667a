/*{
  "doc": "Fills the picture with smaller copies of itself.",
  "example": "circle().repeat(4)",
  "inputs": [{ "name": "source", "mipmaps": true }],
  "params": {
    "times": {
      "value": [2, 2], "min": 1, "max": 16,
      "doc": "Copies each way, or [x, y]. Whole numbers keep it tiling."
    }
  },
  "moves": true, "cost": 3, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  return source(uv * times);
}
