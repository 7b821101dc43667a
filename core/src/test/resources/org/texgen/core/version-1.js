// What version-1.txg was packed from. dot.png is one pixel of #336699.
export const ramp = gradient().as('base').multiply([knob('gain', 0.5, { min: 0, max: 2 }), 1, 0]);
export const moving = solid([time.smooth(0), lfo(1.5, 'saw'), midi.cc(7, { value: 0.25 }), 1 / 3]);
export const trail = feedback((previous) => previous.add(0.1));
export const picture = image('dot.png').size(2);
const scale = filter('scale', {
  inputs: ['source'],
  params: { by: 0.5 },
  glsl: '#include "color/luma.glsl"\nfloat pixel(vec2 uv) { return luma(source().rgb) * by; }',
});
const both = subroutine('both', { inputs: ['a'] }, ({ a }) => ({ dim: scale(a).as('own'), full: a }));
export const pair = both(0.4, { wrap: 'clamp' });
