/*{
  "doc": "Enlarges the picture.",
  "inputs": ["source"],
  "params": {
    "amount": { "value": 1.5, "doc": "The factor." },
    "xMult": { "value": 1, "doc": "A further factor across." },
    "yMult": { "value": 1, "doc": "A further factor down." },
    "offsetX": { "value": 0.5, "doc": "The fixed point's x." },
    "offsetY": { "value": 0.5, "doc": "The fixed point's y." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  vec2 center = vec2(offsetX, offsetY);
  return source(center + (uv - center) * (1.0 / (amount * vec2(xMult, yMult))));
}
