// Signed distances to shapes with a tip that points up.
#include "shape/distance.glsl"
#include "shape/frame.glsl"

// The tips lie at `tipRadius` from the origin, and the notches between them at `notchRadius`.
float starDistance(vec2 p, int tips, float tipRadius, float notchRadius) {
  // By symmetry, only the wedge from one tip to the next notch matters.
  float wedge = 3.14159265 / float(tips);
  float turn = abs(fract(frameBearing(p) * float(tips) + 0.5) - 0.5) * 2.0 * wedge;
  vec2 folded = length(p) * vec2(cos(turn), sin(turn));
  vec2 tip = vec2(tipRadius, 0.0);
  vec2 notch = notchRadius * vec2(cos(wedge), sin(wedge));
  vec2 outwards = vec2(notch.y, tip.x - notch.x);
  return segmentDistance(folded, tip, notch) * (dot(folded - tip, outwards) < 0.0 ? -1.0 : 1.0);
}

// The corners lie at `cornerRadius` from the origin, before they are rounded.
float polygonDistance(vec2 p, int corners, float cornerRadius, float rounding) {
  float sideShare = cos(3.14159265 / float(corners));
  float r = clamp(rounding, 0.0, max(cornerRadius * sideShare, 0.0));
  float core = max(cornerRadius - r / sideShare, 0.0);
  return starDistance(p, corners, core, core * sideShare) - r;
}
