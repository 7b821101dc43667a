/*{
  "doc": "Lightens or darkens every tone by the same amount.",
  "example": "noise().colorize('sunset').brightness(0.2)",
  "inputs": ["source"],
  "params": {
    "amount": { "value": 0.1, "min": -1, "max": 1, "doc": "Added to red, green and blue." }
  },
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  return source() + vec4(vec3(amount), 0.0);
}
