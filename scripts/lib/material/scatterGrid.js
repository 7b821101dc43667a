import { amount, INPUTS, PARAMS, scatterBody } from './_scatter.js';

export default subroutine(
  'scatterGrid',
  {
    doc: 'Puts a copy of a material, or of a random one from a list, in each cell of a grid. The highest copy wins in all maps. `masks.id` is a random grey for each, and `masks.blend` is white on all.',
    example: "material({ albedo: '#c8702c', height: spot(0.5, 0, 1).multiply(0.2) }).scatterGrid(5, 1.4, { tint: ['#888', '#fff'] })",
    inputs: INPUTS,
    params: {
      count: { type: 'count', value: 6, min: 1, max: 64, doc: 'Cells along the shorter side.' },
      size: { ...amount(0, 3, 'The shorter side of the largest copy, in cells.', 1), named: false },
      jitter: amount(0, 1, 'How far the copies stray from the centres of their cells.'),
      stagger: { value: false, named: true, doc: 'Moves every other row by half a cell.' },
      variation: amount(0, 1, 'How much smaller a copy may be, at random.'),
      spread: amount(0, 360, 'The range of random turns.'),
      ...PARAMS,
    },
    tiles: true,
  },
  scatterBody((sheet, options) => sheet.scatterGrid(options)),
);
