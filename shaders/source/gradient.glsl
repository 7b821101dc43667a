/*{
  "doc": "A ramp from black to white.",
  "example": "gradient('radial')",
  "params": {
    "kind": {
      "value": "horizontal",
      "options": [
        "horizontal", "vertical", "radial", "diamond", "angular",
        "horizontal-mirrored", "vertical-mirrored", "radial-mirrored", "diamond-mirrored", "angular-mirrored"
      ],
      "doc": "Left to right, top to bottom, from the centre to the nearest side, or clockwise from the top. A mirrored form is white half way and black again at the end."
    }
  },
  "cost": 1
}*/
#include "shape/frame.glsl"

float pixel(vec2 uv) {
  int form = kind % kind_horizontal_mirrored;
  vec2 p = frameCentred(uv, resolution);
  float ramp = uv.x;
  if (form == kind_vertical) ramp = uv.y;
  if (form == kind_radial) ramp = min(2.0 * length(p), 1.0);
  if (form == kind_diamond) ramp = min(2.0 * (abs(p.x) + abs(p.y)), 1.0);
  if (form == kind_angular) ramp = fract(frameBearing(p));
  return kind == form ? ramp : 1.0 - abs(2.0 * ramp - 1.0);
}
