export default subroutine(
  'mud',
  {
    doc: 'A dried lake bed, cracked into plates that curl at their edges.',
    example: 'materials.mud()',
    params: {
      scale: { type: 'count', value: 4, min: 2, max: 12, doc: 'The largest plates along the shorter side.' },
      color: { value: '#a3937f', doc: 'The colour of the dry silt.' },
      cracks: { value: 0.5, min: 0, max: 1, doc: 'How far the cracks have opened.' },
      curl: { value: 0.5, min: 0, max: 1, doc: 'How far the edges have lifted.' },
      wetness: { value: 0, min: 0, max: 1, doc: 'Darkens the mud and makes it shine, from the cracks outwards.' },
    },
    tiles: true,
  },
  ({ scale, color, cracks, curl, wetness }) => {
    // Later cracks end at the first ones, as each first plate shows another part of their pattern.
    const first = cells(scale, { output: 'edge', corner: 0.1, seed: 2 });
    const later = cells(scale, { output: 'edge', corner: 0.1, seed: 3 }).repeat(2)
      .warp(cells(scale, { output: 'color', seed: 2 }), 1, { filter: 'nearest' });
    const damp = noise(3, 6, 0.6, { seed: 4 }).as('damp');
    const opening = noise(7, 6, 0.5, { seed: 5 }).contrast(2.6).multiply(cracks);
    const network = first.subtract(opening.multiply(0.07)).min(later.multiply(0.5).subtract(opening.multiply(0.05)).add(0.013));
    const inward = network.warp(curlNoise(5, 6, 0.51, { seed: 1 }), 0.06);

    // However the two patterns have cut it, `regions` finds each plate.
    const silt = grunge('mottle', 0.7, 6, { seed: 6 });
    const top = inward.subtract(silt.multiply(0.026)).smoothstep(-0.005, 0.016);
    const id = top.regions({ level: 0.6 });
    const slope = top.regions({ output: 'gradient', spread: 360, level: 0.6 });

    // A skin of fine clay flakes off, soonest at the edges, and bares coarser silt.
    const lumps = noise(14, 6, 0.58, { seed: 7 });
    const peeled = lumps.mix(damp, 0.45).add(inward.smoothstep(0.12, 0).multiply(0.035)).smoothstep(0.54, 0.552);
    const hairlines = grunge('cracks', 0.6, 9, { seed: 8 });
    const grit = noise(240, 6, 0.8, { seed: 9 }).mix(0.5, peeled.remap(0.6, 0.25));
    const crumbs = spot(0.42, 0, 0.5).warp(lumps.zoom(4), 0.5)
      .scatter(2200, 0.012, { variation: 0.85, density: damp.smoothstep(0.3, 0.8).max(top.invert()), seed: 10 });

    const rim = inward.smoothstep(0.26, -0.1).multiply(curl).multiply(id.remap(0.06, 0.26));
    const crust = slope.remap(0.42, 0.48).add(rim).add(lumps.multiply(0.07)).subtract(peeled.multiply(0.014)).subtract(hairlines.multiply(0.01));
    const height = lumps.remap(0.33, 0.43).mix(crust, top).add(crumbs.multiply(0.03)).add(grit.multiply(0.012));

    const wet = damp.mix(top.invert(), 0.2).mix(wetness, 0.6).smoothstep(0.35, 0.75);
    const albedo = solid(color).layers(
      [damp.colorize([0.25, '#92918e'], [0.75, '#74716c']), 'hard-light'],
      [id, 'overlay', 0.06],
      [silt, 'overlay', 0.16],
      [inward.smoothstep(0, 0.25).remap(0.55, 0.48), 'overlay'],
      ['#d8d2ca', 'multiply', peeled.multiply(0.6)],
      ['#70645a', 'multiply', hairlines.multiply(0.55)],
      ['#887e76', 'multiply', top.invert()],
      [solid(color).blend(silt.contrast(1.5), 'hard-light'), 'normal', crumbs.smoothstep(0.1, 0.4)],
      [grit.contrast(2.5), 'overlay', 0.3],
      ['#807468', 'multiply', wet],
    );
    return material({ albedo, height, roughness: peeled.remap(0.72, 0.95).mix(0.25, wet), masks: { id, joints: top.invert(), peeled, wet } });
  },
);
