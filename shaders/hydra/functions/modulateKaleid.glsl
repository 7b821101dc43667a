/*{
  "doc": "Mirrors a wedge around the middle, moved outwards by the modulator's red.",
  "inputs": ["source", "modulator"],
  "params": {
    "nSides": { "value": 4, "doc": "How many pairs of wedges." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 3
}*/
#include "_math.glsl"

vec4 pixel(vec2 uv) {
  return source(folded(uv, nSides, modulator().r));
}
