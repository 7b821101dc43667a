/*{
  "doc": "Spreads the tones apart, or draws them together.",
  "example": "noise().contrast(3)",
  "inputs": ["source"],
  "params": {
    "amount": { "value": 1.5, "min": 0, "max": 8, "doc": "Multiplies each tone's distance from the pivot: 1 changes nothing." },
    "pivot": { "value": 0.5, "min": 0, "max": 1, "doc": "The tone that stays as it is." }
  },
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  vec4 color = source();
  return vec4(pivot + (color.rgb - pivot) * amount, color.a);
}
