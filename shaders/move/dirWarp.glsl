/*{
  "doc": "Pushes the picture along one direction: forwards where the map is light, and back where it is dark.",
  "example": "stripes(8).dirWarp(noise(3, 4), 0.3)",
  "inputs": ["source", { "name": "map", "doc": "Middle grey leaves the picture in place." }],
  "params": {
    "amount": { "value": 0.1, "min": -1, "max": 1, "doc": "The move between black and white in the map." },
    "angle": { "value": 0, "min": -180, "max": 180, "period": 360, "perPixel": true, "doc": "The direction in degrees: 0 is right, and 90 is down." }
  },
  "lets": { "angleVaries": "varies(angle)", "headingX": "cos(radians(angle % 360))", "headingY": "sin(radians(angle % 360))" },
  "moves": true, "cost": 3, "tiles": true, "keepsGrey": true
}*/
#include "color/luma.glsl"
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  vec2 heading = angleVaries > 0.0 ? frameHeading(angle) : vec2(headingX, headingY);
  return source(uv - (luma(map().rgb) - 0.5) * amount * heading / frameExtent(resolution));
}
