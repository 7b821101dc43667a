/*{
  "doc": "Stretches a rectangle of the picture over the whole result.",
  "example": "gradient('angular').colorize('sunset').crop(0.4, 0.4, 0.9, 0.9)",
  "inputs": ["source"],
  "params": {
    "left": { "value": 0.25, "min": 0, "max": 1, "doc": "The rectangle's left edge, in uv." },
    "top": { "value": 0.25, "min": 0, "max": 1, "doc": "Its top edge." },
    "right": { "value": 0.75, "min": 0, "max": 1, "doc": "Its right edge." },
    "bottom": { "value": 0.75, "min": 0, "max": 1, "doc": "Its bottom edge." }
  },
  "defaults": { "wrap": "clamp" },
  "moves": true, "cost": 2, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  return source(mix(vec2(left, top), vec2(right, bottom), uv));
}
