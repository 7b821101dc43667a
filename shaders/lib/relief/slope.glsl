#include "color/luma.glsl"
#include "move/frame.glsl"

// How far white stands above black in a height map of strength 1, as a fraction of the shorter side.
const float RELIEF_DEPTH = 0.1;

// The rise of a height map to the right and downwards. It is the same for any size, in pixels, that is being drawn.
vec2 reliefSlope(sampler2D heights, vec2 uv, vec2 size) {
  vec2 reach = 1.0 / min(size, vec2(textureSize(heights, 0)));
  vec2 across = vec2(reach.x, 0.0);
  vec2 down = vec2(0.0, reach.y);
  vec2 rise = vec2(
    luma(textureLod(heights, uv + across, 0.0).rgb - textureLod(heights, uv - across, 0.0).rgb),
    luma(textureLod(heights, uv + down, 0.0).rgb - textureLod(heights, uv - down, 0.0).rgb));
  return RELIEF_DEPTH * rise / (2.0 * reach * frameExtent(size));
}

// The unit normal of a slope, with x to the right, y downwards and z towards the viewer.
vec3 reliefNormal(vec2 slope) {
  return normalize(vec3(-slope, 1.0));
}
