// Paint on steel, chipped at the edges and grimy in the hollows: a finish that the library's materials share.
export const worn = subroutine(
  'worn',
  {
    doc: 'Makes a material of worn paint over any relief.',
    inputs: ['paint', 'height'],
    params: { wear: { value: 0.4, min: 0, max: 1, doc: 'How much paint has come off.' } },
  },
  ({ paint, height, wear }) => {
    const chips = noise(12, 6, 0.7).as('chips');
    const exposure = height.curvature(1.5, 0.008).mix(chips, 0.6).add(scratches(120, 0.15).multiply(0.12));
    const bare = exposure.threshold(solid(wear).remap(0.7, 0.5), 0.015);
    const grime = height.ambientOcclusion(3).multiply(noise(5, 6, 0.65, { seed: 1 }).as('grime').remap(0.65, 1.25));
    return material({
      albedo: paint.mix('#8d9096', bare).multiply(grime.colorize('#20160e', '#fff')),
      height,
      roughness: grime.remap(0.9, 0.33),
      metallic: bare,
    });
  },
);

show(worn('#d8a818', tiles(6, 'diamond', { bevel: 0.2 }).remap(0.4, 0.55)));
