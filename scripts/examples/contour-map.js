// A survey map of an island, with tinted heights, shaded hills and contour lines.
const contours = filter('contours', {
  inputs: ['heights'],
  params: { lines: 20, pixels: 1 },
  glsl: `
    float pixel(vec2 uv) {
      float level = heights().r * lines;
      float away = abs(level - round(level)) / max(length(vec2(dFdx(level), dFdy(level))), 1e-6);
      return clamp(0.5 * pixels + 0.5 - away, 0.0, 1.0);
    }`,
});

const land = noise(3, 6, 0.45, { seed: knob('island', 8, { min: 0, max: 100 }), warp: 0.2 }).contrast(1.5).mix(spot(0.6, 0, 1.5), 0.42);
const coast = 0.44;
const ashore = land.threshold(coast, 0.002);

const sea = land.colorize([0.1, '#7fb0c8'], [coast, '#d6ecec']);
const tints = land.colorize([coast, '#a9c88c'], [0.55, '#e4e2a8'], [0.66, '#dcae78'], [0.76, '#b98462'], [0.85, '#fff8f0']);

show(
  sea.mix(tints.blend(land.shade(-135, 32, 2), 'hard-light', 0.6), ashore).layers(
    [solid('#4f86a8').mix('#8a5a30', ashore), 'normal', contours(land, 40).multiply(0.45)],
    ['#50381f', 'normal', contours(land, 10, 1.5).multiply(ashore.remap(0.2, 0.8))],
    ['#35506a', 'normal', tiles(6, { gap: 0.008, corner: 0, output: 'mask' }).remap(0.35, 0)],
  ),
);
