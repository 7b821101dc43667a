/*{
  "doc": "Turns the picture over.",
  "example": "gradient('angular').colorize('sunset').flip()",
  "inputs": ["source"],
  "params": {
    "direction": {
      "value": "horizontal", "options": ["horizontal", "vertical", "both", "diagonal"],
      "doc": "Swaps left with right, top with bottom, both, or rows with columns."
    }
  },
  "moves": true, "rigid": true, "cost": 2, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  bvec2 turned = bvec2(direction != direction_vertical, direction != direction_horizontal);
  return source(direction == direction_diagonal ? uv.yx : mix(uv, 1.0 - uv, turned));
}
