export default subroutine(
  'gravel',
  {
    doc: 'A heap of broken stones of several kinds, on a bed of chips and dust.',
    example: 'materials.gravel()',
    params: {
      scale: { type: 'count', value: 23, min: 6, max: 40, doc: 'Large stones along the shorter side.' },
      color: { value: '#8b8882', doc: 'The colour of an average stone.' },
      roundness: { value: 0.15, min: 0, max: 1, doc: '0 is crushed rock, and 1 is river pebbles.' },
      cover: { value: 0.75, min: 0, max: 1, doc: 'Less leaves more of the bed bare.' },
      dust: { value: 0.5, min: 0, max: 1, doc: 'How much fine dirt clings to the stones.' },
    },
    tiles: true,
  },
  ({ scale, color, roundness, cover, dust }) => {
    // A sheet of 16 stones. Bowls that are cut from a dome of the same curve leave flat faces.
    const bowls = cells(10, { seed: 1 }).gamma(0.5).mix(0.18, roundness);
    const lumps = noise(22, 4, 0.62, { seed: 2 }).mix(0.5, roundness);
    const sheet = spot(0.5, 0, 1).repeat(4).multiply(0.6).add(bowls.multiply(0.39)).add(lumps.multiply(0.17)).levels(0.375, 0.85, 1.3);

    // The output 'all' holds each copy's position, its random grey and its height. Of two layers, the higher one shows.
    const bed = noise(3, 4, 0.55, { seed: 3 }).as('bed');
    /** @type {ScatterGridOptions} */
    const heap = { output: 'all', choices: 16, stretch: 1.35, jitter: 1, spread: 360, variation: 0.45, drape: 0, ground: bed.remap(0.29, 0.39) };
    const plenty = bed.mix(cover, 0.6);
    const pile = [
      sheet.multiply(0.05).scatterGrid(72, 1.7, { ...heap, lift: 0.03, tilt: 0.04, seed: 4 }),
      sheet.multiply(0.14).scatterGrid(scale, 1.3, { ...heap, density: plenty.smoothstep(0.2, 0.6), lift: 0.05, tilt: 0.1, sink: -0.02, seed: 5 }),
      sheet.multiply(0.14).scatterGrid(scale, 1.15, { ...heap, density: plenty.smoothstep(0.3, 0.7), jitter: 2, minDistance: 0.028, lift: 0.05, tilt: 0.1, sink: -0.08, seed: 6 }),
      sheet.multiply(0.15).scatterGrid(scale, 1.45, { ...heap, density: plenty.smoothstep(0.4, 1), jitter: 3, minDistance: 0.04, lift: 0.05, tilt: 0.14, sink: -0.16, seed: 7 }),
    ].reduce((below, above) => below.mix(above, above.channel('a').subtract(below.channel('a')).threshold(0.0001, 0)));
    const id = pile.channel('b');
    const joints = id.threshold(0.002, 0).invert();

    // Each stone is cut from another part of the rock, and some are finer grained than others.
    const rock = grunge('mottle', 0.8, 5, { seed: 8 }).mapTo(pile, { id, scale: 0.7, randomOffset: 1, randomAngle: 360 });
    const grit = noise(230, 4, 0.8, { seed: 9 }).mix(0.5, id.curves(0.3, 0.7, 0.3, 0.75, 0.6, 0.15, 0.7, 0.5, 0.8));
    const relief = pile.channel('a');
    const height = relief.add(rock.multiply(0.016)).add(grit.multiply(0.005));

    const kinds = id.colorize(
      [0, '#46484e'], [0.12, '#64666c'], [0.3, '#7d7f82'], [0.42, '#706e6c'], [0.6, '#8a8884'], [0.74, '#989590'],
      [0.8, '#867e76'], [0.86, '#928678'], [0.9, '#85827e'], [0.96, '#a8a6a2'], [1, '#c8c6c2'],
    );
    const dusty = relief.smoothstep(0.7, 0.3).mix(rock, 0.6).mix(dust, 0.3).smoothstep(0.45, 0.68).multiply(0.75).max(joints);
    const albedo = solid(color).layers(
      [kinds, 'hard-light'],
      [rock, 'overlay', 0.7],
      ['#8c8272', 'normal', dusty],
      [grit.contrast(2), 'overlay', 0.5],
      [relief.curvature(1, 0.003), 'overlay', 0.3],
      [relief.ambientOcclusion(1, 0.015), 'multiply', 0.6],
    );
    return material({ albedo, height, roughness: rock.remap(0.5, 0.8).mix(0.95, dusty), masks: { id, joints, dust: dusty } });
  },
);
