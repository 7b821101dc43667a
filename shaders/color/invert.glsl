/*{
  "doc": "Turns each colour into its opposite. Alpha is kept.",
  "example": "noise().colorize('sunset').invert()",
  "inputs": ["source"],
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  vec4 color = source();
  return vec4(1.0 - color.rgb, color.a);
}
