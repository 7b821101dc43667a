// Nine thousand brush strokes follow the contours of a noise.
const sky = noise(2, 2, 0.35, { seed: 8 });
const flow = filter('flow', {
  doc: 'The direction of the contour lines, in turns.',
  inputs: ['heights'],
  glsl: `
    #include "relief/slope.glsl"
    float pixel(vec2 uv) {
      return fract(frameBearing(reliefSlope(heightsSampler, uv, resolution)));
    }`,
});

const paint = sky.mix(noise(120, 1), 0.2).levels(0.25, 0.75).colorize('#0a1445', '#173a8c', '#2f6fc0', '#8cc4d8', '#f2d450', '#fff6c8');
/** @type {ScatterOptions} */
const maps = { angleMap: flow(sky), tintMap: paint, filter: 'nearest' };
const strokes = rect(1, 0.13, 0.07).scatter(9000, 0.06, { ...maps, spread: 12, tint: ['#aaa', '#fff'], blend: 'stencil', background: '#0a1445' });
show(strokes.blend(strokes.emboss(0.6, -135, 0.002), 'overlay'));
