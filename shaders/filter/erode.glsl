/*{
  "doc": "Shrinks the light and the opaque parts: each channel takes its least value under a brush.",
  "example": "checker(4).erode(0.03)",
  "inputs": ["source"],
  "params": {
    "radius": { "value": 0.01, "min": 0, "max": 0.1, "perPixel": true, "doc": "How far they shrink. A texture varies it from place to place." },
    "brush": { "value": "circle", "options": ["circle", "square", "diamond"], "doc": "The shape that a dark dot grows into." }
  },
  "lets": {
    "uneven": "varies(radius)",
    "reach": "clamp(radius, 0, 4) * min(width, height)",
    "doublings": "ceil(log2(max(reach / 2, 1)))"
  },
  "passes": [{ "repeat": "!grey(source)" }, { "repeat": "1 + doublings" }],
  "cost": 90, "tiles": true, "keepsGrey": true
}*/
#include "color/alpha.glsl"
#include "filter/morphology.glsl"

vec4 pixel(vec2 uv) {
  if (stage == 0) return premultiply(source());
  float own = uneven > 0.0 ? clamp(radius, 0.0, 1.0) * reach : reach;
  int idle = uneven > 0.0 ? morphologyIdlePasses(own, doublings) : 0;
  vec4 color = stagePass < idle
      ? previous()
      : morphologyPass(previousSampler, uv, resolution, brush, own, -1.0, stagePass - idle, doublings - float(idle));
  return pass == passCount - 1 ? unpremultiply(color) : color;
}
