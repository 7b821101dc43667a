/*{
  "doc": "Gives the picture one hue and saturation, and keeps its light and shade.",
  "example": "noise().contrast(2).tint('#2a8fbd')",
  "inputs": ["source"],
  "params": {
    "color": { "value": "#a9743c", "doc": "The colour to take them from." },
    "amount": { "value": 1, "min": 0, "max": 1, "doc": "0 leaves the picture as it is." }
  },
  "cost": 2, "tiles": true, "keepsGrey": true
}*/
#include "blend/nonseparable.glsl"

vec4 pixel(vec2 uv) {
  vec4 original = source();
  return vec4(mix(original.rgb, blendColor(original.rgb, color.rgb), amount * color.a), original.a);
}
