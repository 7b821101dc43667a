export default subroutine(
  'bark',
  {
    doc: 'The bark of an old oak: ridges that part and join, split across into flaking plates.',
    example: 'materials.bark()',
    params: {
      color: { value: '#7b6f61', doc: 'The colour of the ridges.' },
      inner: { value: '#524434', doc: 'The colour of the young bark in the furrows.' },
      depth: { value: 0.6, min: 0, max: 1, doc: 'How deep the furrows are.' },
      knots: { type: 'int', value: 2, min: 0, max: 12, doc: 'How many scars of lost branches.' },
      lichen: { value: 0.4, min: 0, max: 1, doc: 'How much lichen and green algae grow on it.' },
    },
    tiles: true,
  },
  ({ color, inner, depth, knots, lichen }) => {
    const mottle = grunge('mottle', 1, [6, 3], { seed: 1 }).as('mottle');
    const cork = noise([70, 30], 6, 0.85, { seed: 2 }).as('cork');
    const sway = noise([7, 5], 6, 0.55, { seed: 3 }).as('sway');

    // The grain parts round the scars of lost branches.
    const mounds = spot([0.34, 0.5], 0, 2.5).scatter(knots, 0.3, { spread: 30, tint: '#fff', seed: 11 }).grey().as('mounds');
    const grown = (texture) => texture.dirWarp(sway, 0.04).slopeWarp(mounds, 0.024);
    const scars = mounds.dirWarp(sway, 0.04).multiply(cork.mix(sway).remap(0.35, 1.45));
    const collars = scars.curves([0, 0.5], [0.35, 0.55], [0.45, 0.4], [0.6, 0.85], [0.72, 0.1], [0.82, 0.5], [0.9, 0.2], [1, 0.5]);

    // The trunk outgrows its bark, which tears into long cells. Those break across into plates, and each plate shifts.
    const plates = (output) => grown(cells([36, 17], { output, seed: 5 })).dirWarp(cork, 0.018, 90);
    const lot = plates('color');
    const splinters = noise([45, 2], 2, { seed: 4 });
    const torn = (count, seed) =>
      grown(cells(count, { output: 'edge', seed }).dirWarp(splinters, 0.16, 90)).dirWarp(lot.mix(cork, 0.4), 0.016);
    const ridges = torn([22, 3], 6).levels(0, 0.55, 1.3).multiply(torn([41, 6], 7).levels(0, 0.4).remap(0.55, 1));
    const splits = plates('edge').smoothstep(mottle.levels(0.35, 0.8).remap(0, 0.25), 0).multiply(ridges);

    // Bark is a stack of yearly layers, so its slopes are steps.
    const form = ridges.multiply(lot.channel('g').remap(0.7, 1)).mix(collars, scars.smoothstep(0.2, 0.7));
    const slope = form.mix(mottle, 0.09).mix(cork, 0.19);
    const relief = slope.mix(slope.posterize(8).blur(0.0005), 0.4).subtract(splits.multiply(0.22));
    const height = solid(0.5).mix(relief.remap(0.35, 0.62).add(mounds.multiply(0.2)), depth);

    const exposed = relief.smoothstep(0.12, 0.6);
    const damp = noise([3, 1], 4, 0.55, { seed: 8 }).mix(mottle, 0.35);
    const growth = mottle.flip().mix(cork, 0.4).mix(lichen, 0.3).smoothstep(0.565, 0.62).multiply(exposed);
    const albedo = solid(inner).layers(
      [color, 'normal', exposed],
      [lot.channel('r'), 'overlay', exposed.multiply(0.15)],
      [damp.colorize([0.3, '#929498'], [0.5, '#808080'], [0.7, '#70604c']), 'hard-light', 0.8],
      [mottle.flip('vertical'), 'overlay', 0.4],
      [cork.contrast(2), 'overlay', 0.2],
      [height.curvature(2, 0.002), 'overlay', 0.25],
      ['#505e28', 'normal', damp.smoothstep(0.48, 0.68).multiply(exposed).multiply(lichen)],
      ['#a0a690', 'normal', growth.multiply(0.8)],
      ['#241c14', 'normal', relief.smoothstep(0.26, 0.06).multiply(0.6)],
    );
    return material({
      albedo,
      height,
      roughness: cork.remap(0.75, 1),
      masks: { id: lot.channel('r'), joints: exposed.invert(), knots: scars, lichen: growth },
    });
  },
);
