/*{
  "doc": "One colour everywhere.",
  "example": "solid('#e8743b')",
  "params": {
    "color": { "value": "#ffffff", "doc": "The colour." }
  },
  "cost": 0,
  "keepsGrey": true,
  "tiles": true
}*/
vec4 pixel(vec2 uv) {
  return color;
}
