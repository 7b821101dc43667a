/*{
  "doc": "Reflects the left half onto the right, or the top onto the bottom.",
  "example": "noise().colorize('sunset').mirror('both')",
  "inputs": ["source"],
  "params": {
    "direction": { "value": "horizontal", "options": ["horizontal", "vertical", "both"], "doc": "Left onto right, top onto bottom, or both." },
    "center": { "value": [0.5, 0.5], "named": true, "min": 0, "max": 1, "doc": "A point on the mirror, in uv." }
  },
  "moves": true, "rigid": true, "cost": 2, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  bvec2 mirrored = bvec2(direction != direction_vertical, direction != direction_horizontal);
  return source(mix(uv, center - abs(uv - center), mirrored));
}
