import { patchiness, prominence } from './_prominence.js';

export default subroutine(
  'cavityDirt',
  {
    doc: 'White where dirt would gather in the joints and hollows of a height map. Flat ground and ridges stay black.',
    example: 'tiles(3).cavityDirt()',
    inputs: [{ name: 'source', doc: 'The heights.' }],
    params: {
      amount: { value: 0.5, min: 0, max: 1, doc: '0 is none. More reaches further out, and into shallower hollows.' },
      radius: { value: 0.015, min: 0.001, max: 0.05, perPixel: false, doc: 'The size of the hollows to find.' },
      breakup: { value: 0.5, min: 0, max: 1, named: true, doc: 'How patchy it is. 0 fills all hollows alike.' },
      strength: { value: 1, min: 0, max: 8, named: true, doc: 'At 1, white stands a tenth of the shorter side above black.' },
    },
    tiles: true,
  },
  ({ source, amount, radius, breakup, strength }) =>
    prominence(source, source.blur(radius), patchiness(), { side: -1, softness: 0.8, amount, radius, breakup, strength }),
);
