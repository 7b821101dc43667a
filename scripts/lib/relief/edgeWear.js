import { patchiness, prominence } from './_prominence.js';

export default subroutine(
  'edgeWear',
  {
    doc: 'White where the edges and ridges of a height map would be chipped. Flat ground and hollows stay black.',
    example: 'tiles(3).edgeWear()',
    inputs: [{ name: 'source', doc: 'The heights.' }],
    params: {
      amount: { value: 0.5, min: 0, max: 1, doc: '0 is none. More reaches further in, and to gentler edges.' },
      radius: { value: 0.005, min: 0.001, max: 0.05, perPixel: false, doc: 'The size of the edges to find.' },
      breakup: { value: 0.7, min: 0, max: 1, named: true, doc: 'How patchy it is. 0 wears all edges alike.' },
      strength: { value: 1, min: 0, max: 8, named: true, doc: 'At 1, white stands a tenth of the shorter side above black.' },
    },
    tiles: true,
  },
  ({ source, amount, radius, breakup, strength }) =>
    prominence(source, source.blur(radius), patchiness(), { side: 1, softness: 0.2, amount, radius, breakup, strength }),
);
