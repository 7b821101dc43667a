/*{
  "doc": "Moves the range 0 to 1 onto the range low to high: the reverse of `levels`.",
  "example": "cells().remap(0.9, 0.3)",
  "inputs": ["source"],
  "params": {
    "low": { "value": 0, "min": 0, "max": 1, "doc": "What 0 becomes. A result outside 0 to 1 needs `hdr: true`." },
    "high": { "value": 1, "min": 0, "max": 1, "doc": "What 1 becomes." },
    "from": { "value": [0, 1], "named": true, "min": 0, "max": 1, "doc": "The two values that become low and high." },
    "clamped": { "value": false, "named": true, "doc": "Keeps the result between low and high." }
  },
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
#include "color/range.glsl"

vec4 pixel(vec2 uv) {
  vec4 color = source();
  vec3 fraction = rangeFraction(color.rgb, from.x, from.y);
  return vec4(low + (high - low) * (clamped ? clamp(fraction, 0.0, 1.0) : fraction), color.a);
}
