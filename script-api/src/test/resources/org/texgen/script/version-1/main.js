// What all.txg was packed from, by texgen 1.0.0. It has every kind of record, signal and device. Never pack it again.
// square.ttf has one glyph, a square for A, and dot.png is one pixel of #336699.
const easings = ['linear', 'in', 'out', 'inOut', 'sine', 'expo', 'back', 'elastic', 'bounce', 'step'];
const methods = 'add sub mul div mod pow min max abs floor round fract sin cos clamp step smooth'.split(' ');
const numbers = [
  ...[time, beat, frame, -3, 0.25, 0.123456, 1 / 3, knob('gain', 0.5, { min: -1, max: 2 })],
  ...methods.map((method) => time[method]()),
  ...easings.map((easing) => time.ease(easing).range(0.2, 0.7)),
  ...['sine', 'triangle', 'saw', 'square', 'random'].map((shape) => lfo(2, shape, { phase: 0.1, seed: 3 })),
  seq([0.1, 0.8], { rate: 2, glide: 0.5 }),
  keys([0, 0], [2, 1, 'back'], { loop: true }),
  ...[midi.cc(7, { channel: 2, value: 0.5 }), midi.note(3), midi.bend, osc.value('/a', { index: 1 })],
  ...[audio.band(20, 99.5), audio.level, audio.onset, mouse.x, mouse.y, mouse.down],
];
export const signals = numbers.reduce((sum, number) => sum.add(number), solid(0));

const both = subroutine('both', { inputs: ['a'] }, ({ a }) => ({ moved: a.translate(0.4).as('own'), same: a }));
const one = subroutine('one', { inputs: ['a'] }, ({ a }) => a.invert());
const ramp = gradient(knob('kind', 'radial', { options: ['radial', 'diamond'] }));
const trail = feedback((previous) => previous.add(0.1));
export const nodes = both(ramp, { wrap: 'clamp' })
  .moved.mix(one(0.4))
  .mix(trail.mix(trail.with({ b: 0.3 })))
  .size(9, 5);
export const files = text('A', { font: 'square.ttf' }).mix(image('dot.png'));

// A translated shader is stored as GLSL that uses the engine's own names.
export const translated = loadFilter('host.fs')(ramp).mix(loadFilter('toy.glsl')());

export const cloud = volume({ size: 4, glsl: 'float voxel(vec3 p) { return p.x * p.z; }' }).slice(0.4);
export const ball = surface({ cells: 4, glsl: 'float sdf(vec3 p) { return length(p) - 0.8; }' }).view();
export const ground = terrain({ levels: 1, cellSize: 32, glsl: 'float sdf(vec3 p) { return p.y; }' }).view();
