/*{
  "doc": "Turns the picture clockwise.",
  "inputs": ["source"],
  "params": {
    "angle": { "value": 10, "perPixel": true, "doc": "Radians." },
    "speed": { "value": 0, "perPixel": true, "doc": "Radians a second." },
    "time": { "value": 0, "named": true, "doc": "The sketch's clock." }
  },
  "lets": {
    "angleVaries": "varies(angle)", "speedVaries": "varies(speed)",
    "cosine": "cos(angle + time * speed)", "sine": "sin(angle + time * speed)"
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
#include "_math.glsl"

vec4 pixel(vec2 uv) {
  float total = angle + time * speed;
  return source(angleVaries + speedVaries > 0.0 ? turned(uv, cos(total), sin(total)) : turned(uv, cosine, sine));
}
