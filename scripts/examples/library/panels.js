// Painted hull plating with vents and lamps: one material of a small library, which previews itself.
import { worn } from './worn.js';

export const panels = subroutine(
  'panels',
  {
    doc: 'Painted hull plating.',
    params: {
      paint: { value: '#c9cdd0', doc: 'The colour of most plates.' },
      accent: { value: '#e0641c', doc: 'The colour of the others.' },
      glow: { value: '#40d8ff', doc: 'The colour of the lamps.' },
      wear: { value: 0.4, min: 0, max: 1, doc: 'How much paint has come off.' },
    },
  },
  ({ paint, accent, glow, wear }) => {
    const layout = { bond: 'random', mortar: 0.035, bevel: 0.05, corner: 0.08, variation: 0.5 };
    const plates = bricks(6, 1.6, layout);
    const lot = bricks(6, 1.6, { ...layout, output: 'value' });
    const inset = bricks(6, 1.6, { ...layout, mortar: 0.42, output: 'mask' });

    const vents = stripes(48, { angle: 90, softness: 0.005 }).multiply(inset).multiply(lot.threshold(0.8));
    const lamps = stripes(6, { angle: 90, thickness: 0.08 }).translate(0, 0.09).multiply(inset).multiply(lot.threshold(0.2).invert());
    const isAccent = lot.threshold(0.45).subtract(lot.threshold(0.65));

    const { albedo, height, roughness, metallic } = worn(
      solid(paint).mix(accent, isAccent).multiply(vents.remap(1, 0.1)),
      plates.remap(0.42, 0.54).subtract(vents.max(lamps).multiply(0.04)),
      wear,
    );
    return material({ albedo: albedo.mix(0, lamps), height, roughness, metallic, emission: lamps.multiply(glow) });
  },
);

show(panels());
