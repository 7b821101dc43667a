import { amount, INPUTS, PARAMS, scatterBody } from './_scatter.js';

export default subroutine(
  'scatter',
  {
    doc: 'Strews copies of a material, or of a random one from a list. The highest copy wins in all maps. `masks.id` is a random grey for each, and `masks.blend` is white on all.',
    example: "material({ albedo: '#c8702c', height: spot(0.5, 0, 1).multiply(0.2) }).scatter(40, 0.3, { tint: ['#888', '#fff'] })",
    inputs: INPUTS,
    params: {
      copies: { type: 'int', value: 50, min: 0, max: 1000, doc: 'How many.' },
      size: { ...amount(0, 1, 'The largest copy, as a share of the whole picture.', 0.2), named: false },
      variation: amount(0, 1, 'How much smaller a copy may be, at random.', 0.5),
      spread: amount(0, 360, 'The range of random turns.', 360),
      ...PARAMS,
    },
    tiles: true,
  },
  scatterBody((sheet, options) => sheet.scatter(options)),
);
