/*{
  "doc": "Repeats the picture across.",
  "inputs": ["source"],
  "params": {
    "reps": { "value": 3, "doc": "Copies." },
    "offset": { "value": 0, "doc": "Shifts every other column." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
#include "_math.glsl"

vec4 pixel(vec2 uv) {
  return source(fract(vec2(uv.x * reps, uv.y + odd(uv.x * reps) * offset)));
}
