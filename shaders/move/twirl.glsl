/*{
  "doc": "Winds the picture round a point, most in the middle.",
  "example": "checker().twirl(200)",
  "inputs": ["source"],
  "params": {
    "angle": { "value": 180, "min": -720, "max": 720, "doc": "How far the middle turns, clockwise." },
    "radius": { "value": 0.5, "min": 0, "max": 1, "doc": "Nothing moves beyond this." },
    "center": { "value": [0.5, 0.5], "named": true, "min": 0, "max": 1, "doc": "The fixed point, in uv." }
  },
  "moves": true, "cost": 3, "keepsGrey": true
}*/
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  float inward = max(1.0 - length((uv - center) * frameExtent(resolution)) / max(radius, 1e-6), 0.0);
  return source(frameRotozoom(uv, resolution, center, angle * smoothstep(0.0, 1.0, inward), vec2(1.0)));
}
