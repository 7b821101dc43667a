/*{
  "doc": "Turns the picture clockwise.",
  "inputs": ["source"],
  "params": {
    "angle": { "value": 10, "doc": "Radians." },
    "speed": { "value": 0, "doc": "Radians a second." },
    "time": { "value": 0, "named": true, "doc": "The sketch's clock." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
#include "_math.glsl"

vec4 pixel(vec2 uv) {
  float total = angle + time * speed;
  return source(turned(uv, cos(total), sin(total)));
}
