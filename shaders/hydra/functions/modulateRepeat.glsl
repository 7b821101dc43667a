/*{
  "doc": "Tiles the picture, shifted by the modulator's red and green.",
  "inputs": ["source", "modulator"],
  "params": {
    "repeatX": { "value": 3, "doc": "Copies across." },
    "repeatY": { "value": 3, "doc": "Copies down." },
    "offsetX": { "value": 0.5, "doc": "Tiles across for a red of 1." },
    "offsetY": { "value": 0.5, "doc": "Tiles down for a green of 1." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return source(fract(uv * vec2(repeatX, repeatY) + modulator().rg * vec2(offsetX, offsetY)));
}
