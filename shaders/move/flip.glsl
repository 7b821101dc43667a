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
  "cost": 2, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  if (direction == direction_diagonal) return source(uv.yx);
  return source(mix(uv, 1.0 - uv, bvec2(direction != direction_vertical, direction != direction_horizontal)));
}
