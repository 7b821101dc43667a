/*{
  "doc": "Lays b over a in one of the blend modes of CSS, or by adding, subtracting or dividing, with CSS's rules for alpha.",
  "example": "noise().colorize('sunset').blend(cells(), 'overlay')",
  "inputs": [{ "name": "a", "doc": "The backdrop." }, { "name": "b", "doc": "The layer on top." }],
  "params": {
    "mode": {
      "value": "normal", "options": ["normal", "multiply", "screen", "overlay", "darken", "lighten", "color-dodge", "color-burn", "hard-light", "soft-light", "difference", "exclusion", "hue", "saturation", "color", "luminosity", "add", "subtract", "divide"],
      "doc": "How the colours combine where both are opaque."
    },
    "opacity": { "value": 1, "min": 0, "max": 1, "doc": "Multiplies b's alpha." }
  },
  "alpha": ["a", "b"], "cost": 2, "tiles": true, "keepsGrey": true
}*/
#include "blend/nonseparable.glsl"
#include "blend/over.glsl"
#include "blend/separable.glsl"

vec3 blended(vec3 back, vec3 front) {
  if (mode == mode_multiply) return back * front;
  if (mode == mode_screen) return blendScreen(back, front);
  if (mode == mode_overlay) return blendOverlay(back, front);
  if (mode == mode_darken) return min(back, front);
  if (mode == mode_lighten) return max(back, front);
  if (mode == mode_color_dodge) return blendColorDodge(back, front);
  if (mode == mode_color_burn) return blendColorBurn(back, front);
  if (mode == mode_hard_light) return blendHardLight(back, front);
  if (mode == mode_soft_light) return blendSoftLight(back, front);
  if (mode == mode_difference) return abs(back - front);
  if (mode == mode_exclusion) return blendExclusion(back, front);
  if (mode == mode_hue) return blendHue(back, front);
  if (mode == mode_saturation) return blendSaturation(back, front);
  if (mode == mode_color) return blendColor(back, front);
  if (mode == mode_luminosity) return blendLuminosity(back, front);
  if (mode == mode_add) return back + front;
  if (mode == mode_subtract) return back - front;
  if (mode == mode_divide) return min(back / max(front, 1e-9), max(back, 1.0));
  return front;
}

vec4 pixel(vec2 uv) {
  vec4 back = a();
  vec4 front = b();
  front.a = clamp(front.a * opacity, 0.0, 1.0);
  return blendOver(back, front, blended(back.rgb, front.rgb));
}
