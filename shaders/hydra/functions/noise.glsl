/*{
  "doc": "Smooth noise from -1 to 1.",
  "params": {
    "scale": { "value": 10, "doc": "Cells across the picture." },
    "offset": { "value": 0.1, "doc": "How fast it changes." },
    "time": { "value": 0, "named": true, "doc": "The sketch's clock." }
  },
  "defaults": { "hdr": true }, "cost": 6
}*/
#include "_noise.glsl"

float pixel(vec2 uv) {
  return _noise(vec3(uv * scale, time * offset));
}
