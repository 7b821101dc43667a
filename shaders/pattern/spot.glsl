/*{
  "doc": "A soft spot of light on black.",
  "example": "spot(0.5)",
  "params": {
    "radius": { "value": [0.5, 0.5], "min": 0, "max": 1, "doc": "The distance from the centre at which it is black, or [x, y]." },
    "core": { "value": 0, "min": 0, "max": 1, "doc": "The share of the radius that is fully white." },
    "falloff": { "value": 2, "min": 0.1, "max": 16, "doc": "The power of the fade: 0.5 gives a dome, 2 a soft bell, and more a tight highlight." },
    "center": { "value": [0.5, 0.5], "min": 0, "max": 1, "named": true, "doc": "Where it lies, in uv." }
  },
  "cost": 4
}*/
#include "move/frame.glsl"

float pixel(vec2 uv) {
  float reach = length((uv - center) * frameExtent(resolution) / max(radius, 1e-6));
  float faded = clamp((reach - core) / max(1.0 - core, 1e-6), 0.0, 1.0);
  return faded < 1.0 ? pow(1.0 - faded * faded, max(falloff, 1e-3)) : 0.0;
}
