/*{
  "doc": "Repeats the picture down.",
  "inputs": ["source"],
  "params": {
    "reps": { "value": 3, "doc": "Copies." },
    "offset": { "value": 0, "doc": "Shifts every other row." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
#include "_math.glsl"

vec4 pixel(vec2 uv) {
  return source(fract(vec2(uv.x + odd(uv.y * reps) * offset, uv.y * reps)));
}
