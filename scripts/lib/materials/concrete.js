export default subroutine(
  'concrete',
  {
    doc: 'A cast concrete wall, with the seams and tie holes of its formwork, air holes, and the marks of rain.',
    example: 'materials.concrete()',
    params: {
      color: { value: '#9c9a92', doc: 'The colour of the cement.' },
      panels: { type: 'count', value: 2, min: 1, max: 8, doc: 'Rows of formwork along the shorter side.' },
      pores: { value: 0.5, min: 0, max: 1, doc: 'How many air holes there are.' },
      stains: { value: 0.5, min: 0, max: 1, doc: 'Damp, lime, and what has run down from the holes and seams.' },
      formwork: { value: 1, min: 0, max: 1, named: true, doc: 'How plainly the seams and tie holes show. 0 gives a plain slab.' },
    },
    tiles: true,
  },
  ({ color, panels, pores, stains, formwork }) => {
    const mottle = grunge('mottle', 1, 3, { seed: 1 }).as('mottle');
    const sand = noise(110, 4, 1.4, { seed: 2 }).as('sand');
    const leaks = grunge('leaks', 0.5, 4, { seed: 3 }).as('leaks');

    // Each panel was cast against another sheet, so it shows another part of the same mottle.
    const layout = { gap: 0, bevel: 0.12, corner: 0, variation: 0 };
    const inward = tiles(panels, layout);
    const lot = solid(0.5).mix(tiles(panels, { ...layout, output: 'color' }), formwork);
    const skin = mottle.warp(lot, 1);
    const decay = mottle.flip('vertical');

    // Four ties held each sheet: they lie where two waves across the panel both peak.
    const within = tiles(panels, { ...layout, output: 'uv' });
    const peaks = (axis) => within.channel(axis).cosinePalette(0.5, 2).grey();
    const cones = peaks('r').multiply(peaks('g')).levels(1, 0.8, 2).invert().multiply(formwork);
    const ties = cones.multiply(decay.remap(0.85, 1.15)).smoothstep(0.52, 0.68);

    // The smooth skin of cement breaks away first along the seams and round the ties, and lays the sand bare.
    const joints = inward.smoothstep(decay.levels(0.3, 1).remap(0.04, 0.22), 0).multiply(formwork);
    const fragile = inward.invert().multiply(formwork).max(cones);
    const bare = decay.blur(0.004).mix(skin, 0.2).add(fragile.multiply(0.14)).smoothstep(0.655, 0.668);
    const holes = grunge('spots', pores, 18, { seed: 4 }).multiply(decay.remap(0.35, 1.3)).smoothstep(0.4, 0.7).as('holes');

    // Water leaves the ties and seams, and takes dirt or lime down with it.
    const sources = cones.max(joints).multiply(skin.levels(0.3, 0.7));
    const runs = sources.streak(0.4, 90, { falloff: 2, variation: 0.9 }).dirWarp(decay, 0.012);
    const damp = runs.add(leaks).multiply(decay).multiply(stains);

    const albedo = solid(color).layers(
      [lot.channel('r'), 'overlay', 0.1],
      [skin, 'hard-light', 0.3],
      [mottle.flip().colorize([0.2, '#74787e'], [0.55, '#808080'], [0.85, '#988c78']), 'hard-light', 0.5],
      ['#c8c0b4', 'multiply', bare.multiply(0.45)],
      [sand.contrast(2), 'overlay', bare.remap(0.16, 0.45)],
      ['#dcdad2', 'normal', leaks.flip().smoothstep(0.25, 1).multiply(skin).multiply(stains)],
      ['#3c382e', 'multiply', damp],
      ['#48443e', 'multiply', joints.multiply(0.25).max(cones.smoothstep(0.8, 0.92)).max(holes.multiply(0.6))],
    );
    const face = lot.channel('g').remap(0.47, 0.5).add(skin.multiply(0.016)).add(sand.multiply(bare.remap(0.008, 0.016)));
    const hollows = holes.multiply(0.018).max(joints.multiply(0.018)).max(ties.multiply(0.05)).add(bare.multiply(0.014));
    return material({
      albedo,
      height: face.subtract(hollows),
      roughness: skin.remap(0.45, 0.85).mix(0.95, bare.max(holes)),
      masks: { id: lot.channel('r'), joints, ties, pores: holes, stains: damp },
    });
  },
);
