/*{
  "doc": "Turns the picture clockwise.",
  "example": "checker().rotate(30)",
  "inputs": ["source"],
  "params": {
    "angle": { "value": 0, "min": -180, "max": 180, "period": 360, "perPixel": true, "doc": "Degrees, clockwise." },
    "center": { "value": [0.5, 0.5], "named": true, "min": 0, "max": 1, "doc": "The fixed point, in uv." }
  },
  "lets": { "angleVaries": "varies(angle)", "headingX": "cos(radians(angle % 360))", "headingY": "sin(radians(angle % 360))" },
  "moves": true, "rigid": true, "cost": 2, "keepsGrey": true
}*/
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  vec2 heading = angleVaries > 0.0 ? frameHeading(angle) : vec2(headingX, headingY);
  vec2 extent = frameExtent(resolution);
  vec2 away = (uv - center) * extent;
  return source(center + vec2(dot(away, heading), away.y * heading.x - away.x * heading.y) * (1.0 / extent));
}
