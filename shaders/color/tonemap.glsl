/*{
  "doc": "Brings an HDR picture into 0 to 1 without clipping its highlights. Follow it with `toSrgb` when the picture is linear light, as HDR files are.",
  "example": "cells().invert().gamma(0.25).multiply([9, 3, 1], { hdr: true }).tonemap()",
  "inputs": ["source"],
  "params": {
    "exposure": { "value": 0, "min": -6, "max": 6, "doc": "In stops: each doubles the light first." },
    "curve": {
      "value": "filmic", "options": ["filmic", "neutral", "reinhard"],
      "doc": "An S-curve like film's; one that changes nothing below 0.6; or x / (1 + x)."
    }
  },
  "defaults": { "hdr": false },
  "cost": 3, "tiles": true, "keepsGrey": true
}*/
#include "color/tonemap.glsl"

vec4 pixel(vec2 uv) {
  vec4 color = source();
  vec3 light = clamp(color.rgb * exp2(min(exposure, 64.0)), 0.0, 1e9);
  if (curve == curve_reinhard) return vec4(tonemapReinhard(light), color.a);
  return vec4(curve == curve_neutral ? tonemapNeutral(light) : tonemapFilmic(light), color.a);
}
