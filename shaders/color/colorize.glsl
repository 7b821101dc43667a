/*{
  "doc": "Maps dark to light onto a gradient: colours, [position, colour] stops, or the name of a palette.",
  "example": "noise().contrast(2).colorize('#123', '#c54', '#fc8')",
  "inputs": ["source"],
  "params": {
    "colors": {
      "value": ["#000", "#fff"], "type": "gradient", "rest": true, "mode": "space",
      "doc": "Colours, [position, colour] stops, or the name of a palette."
    },
    "space": {
      "value": "rgb", "options": ["rgb", "oklab"], "named": true,
      "doc": "Where colours are mixed. Oklab keeps the steps even to the eye."
    }
  },
  "cost": 2, "tiles": true
}*/
#include "color/luma.glsl"

vec4 pixel(vec2 uv) {
  vec4 color = source();
  return colors(luma(color.rgb)) * vec4(1.0, 1.0, 1.0, color.a);
}
