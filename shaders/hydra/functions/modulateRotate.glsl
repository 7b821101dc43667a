/*{
  "doc": "Turns each pixel around the middle by the modulator's red.",
  "inputs": ["source", "modulator"],
  "params": {
    "multiple": { "value": 1, "doc": "Radians for a value of 1." },
    "offset": { "value": 0, "doc": "Radians for black." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 2
}*/
#include "_math.glsl"

vec4 pixel(vec2 uv) {
  float angle = offset + multiple * modulator().r;
  return source(turned(uv, cos(angle), sin(angle)));
}
