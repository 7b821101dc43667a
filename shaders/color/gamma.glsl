/*{
  "doc": "Bends the middle tones, and keeps black and white.",
  "example": "noise().gamma(0.5)",
  "inputs": ["source"],
  "params": {
    "amount": { "value": 1.5, "min": 0.1, "max": 4, "doc": "Each channel is raised to 1 / amount, so above 1 brightens." }
  },
  "cost": 2, "tiles": true, "keepsGrey": true
}*/
#include "color/gamma.glsl"

vec4 pixel(vec2 uv) {
  vec4 color = source();
  return vec4(applyGamma(color.rgb, amount), color.a);
}
