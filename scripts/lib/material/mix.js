import { blendMaterials } from './_blend.js';

export default subroutine(
  'mix',
  {
    doc: 'Fades from one material to another in all maps. The normals show the step between their heights, and `masks.blend` is the mask.',
    example: "material({ albedo: 'teal', height: cells(6).remap(0.4, 0.6) }).mix(material({ albedo: 'tan' }), circle(0.3, 0.05))",
    inputs: [
      { name: 'a', type: 'material', doc: 'The material at 0.' },
      { name: 'b', type: 'material', doc: 'The material at 1.' },
    ],
    params: {
      amount: { value: 0.5, min: 0, max: 1, doc: '0 gives a, and 1 gives b. A texture is a mask.' },
    },
    tiles: true,
  },
  ({ a, b, amount }) => blendMaterials(a, b, amount, a.height.mix(b.height, amount)),
);
