/*{
  "doc": "Stretches the range from low to high over 0 to 1, then applies a gamma.",
  "example": "noise().levels(0.35, 0.7, 1.4)",
  "inputs": ["source"],
  "params": {
    "low": { "value": 0, "min": 0, "max": 1, "doc": "The value that becomes 0." },
    "high": { "value": 1, "min": 0, "max": 1, "doc": "The value that becomes 1." },
    "gamma": { "value": 1, "min": 0.1, "max": 4, "doc": "Above 1 brightens the middle tones." }
  },
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
#include "color/gamma.glsl"
#include "color/range.glsl"

vec4 pixel(vec2 uv) {
  vec4 color = source();
  vec3 stretched = rangeFraction(color.rgb, low, high);
  return vec4(gammaGiven ? applyGamma(stretched, gamma) : stretched, color.a);
}
