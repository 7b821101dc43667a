/*{
  "doc": "Stretches colours away from grey.",
  "inputs": ["source"],
  "params": {
    "amount": { "value": 2, "doc": "The factor; 0 gives grey." }
  },
  "keepsGrey": true, "cost": 1
}*/
#include "_color.glsl"

vec4 pixel(vec2 uv) {
  return vec4(mix(vec3(_luminance(source().rgb)), source().rgb, amount), source().a);
}
