/*{
  "doc": "Makes any picture tile, by fading its borders into a copy that is shifted by half.",
  "example": "noise(6).rotate(30).colorize('forest').makeTileable().repeat(2)",
  "inputs": ["source"],
  "params": {
    "overlap": { "value": 0.25, "min": 0.01, "max": 0.5, "doc": "How far in from each border the fade reaches." }
  },
  "moves": true, "rigid": true, "cost": 9, "tiles": true, "keepsGrey": true
}*/
#include "color/alpha.glsl"
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  vec2 reach = clamp(overlap / frameExtent(resolution), 1e-4, 0.5);
  vec2 kept = smoothstep(vec2(0.0), reach, min(uv, 1.0 - uv));
  vec2 shifted = fract(uv + 0.5);
  vec4 far = mix(premultiply(source(shifted)), premultiply(source(vec2(uv.x, shifted.y))), kept.x);
  vec4 near = mix(premultiply(source(vec2(shifted.x, uv.y))), premultiply(source(uv)), kept.x);
  return unpremultiply(mix(far, near, kept.y));
}
