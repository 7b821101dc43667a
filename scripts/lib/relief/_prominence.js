/** One mottle serves all the masks of age, so that it is drawn once. Wear takes its light parts, and dirt its dark ones. */
export const patchiness = () => grunge('mottle', 0.8, 7, { seed: 7001 });

/** White on what stands above its surroundings, or with a `side` of -1 on what lies below them. */
export const prominence = filter('prominence', {
  inputs: ['heights', 'surroundings', 'mottle'],
  params: { side: 1, amount: 0.5, radius: 0.01, breakup: 0.5, strength: 1, softness: 0.5 },
  cost: 8,
  glsl: `
    #include "relief/slope.glsl"
    float pixel(vec2 uv) {
      // A blur of less than a pixel changes nothing, so the four neighbours stand in for it.
      vec2 x = vec2(1.0 / resolution.x, 0.0), y = vec2(0.0, 1.0 / resolution.y);
      vec4 neighbours = 0.125 * (heights(uv - x) + heights(uv + x) + heights(uv - y) + heights(uv + y)) + 0.5 * heights(uv);
      float pixelLength = max(x.x, y.y);
      vec4 around = mix(neighbours, surroundings(), smoothstep(0.45, 0.65, abs(radius) / pixelLength));
      float above = side * strength * RELIEF_DEPTH * luma(heights(uv).rgb - around.rgb);
      // The least slope keeps a blur's rounding off flat ground.
      float slope = max(above / max(abs(radius), 0.6 * pixelLength) - 0.005, 0.0);
      // Steep slopes count alike, so that one amount suits a shallow relief and a deep one.
      float exposure = slope / (slope + 0.15) * exp2(12.0 * side * breakup * (mottle().r - 0.5));
      float much = clamp(amount, 0.0, 1.0);
      float level = 0.12 + 1.7 * (1.0 - much) * (1.0 - much);
      return smoothstep(1.0 - softness, 1.0 + softness, exposure / level) * min(10.0 * much, 1.0);
    }`,
});
