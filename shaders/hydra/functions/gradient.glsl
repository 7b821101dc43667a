/*{
  "doc": "Red grows to the right, green downwards, and blue pulses.",
  "params": {
    "speed": { "value": 0, "doc": "Radians a second of the pulse." },
    "time": { "value": 0, "named": true, "doc": "The sketch's clock." }
  },
  "defaults": { "hdr": true }, "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return vec4(uv, sin(time * speed), 1.0);
}
