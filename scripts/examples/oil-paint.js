// A filter of many passes drags dabs of colour along a current, into the brush strokes of a starry night.
const comb = filter('comb', {
  doc: 'Averages a picture along the curved lines of a flow map.',
  inputs: ['source', 'flow'],
  params: { reach: { value: 0.012, min: 0, max: 0.05 }, rounds: { type: 'int', value: 6, min: 0, max: 12 } },
  passes: 'rounds',
  glsl: `
    vec4 pixel(vec2 uv) {
      vec2 along = normalize(flow().rg - 0.5 + 1e-6) * min(resolution.x, resolution.y) / resolution;
      // Each pass reaches further than the last, which has already closed the gaps.
      vec2 stride = along * reach * pow(1.6, float(pass + 1 - passCount));
      return (previous(uv - stride) + previous() + previous(uv + stride)) / 3.0;
    }`,
});

// The current runs along the contours of the sky's own brightness, so it circles each star.
const stars = spot().scatter(9, 0.36, { seed: 5, tint: ['#ddd', '#fff'] });
const sky = noise(3, 1, { seed: 2 }).remap(0.05, 0.75).blend(stars, 'screen');
const current = sky.normalMap(4).swizzle('g', 'r');

const dabs = comb(noise(70, 2, 0.8), current).contrast(3.2);
const paint = sky.mix(dabs, 0.3).levels(0.2, 0.85).colorize('#0a1240', '#173a8c', '#2f6fbf', '#8fc0d8', '#f0e08a', '#ffc21f');

show(dabs.shade(-135, 60, 0.07, { color: paint, ambient: 0.45, specular: 0.08 }));
