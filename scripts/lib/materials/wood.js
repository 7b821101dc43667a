export default subroutine(
  'wood',
  {
    doc: 'Flat-sawn boards, with arched growth rings, pores and knots.',
    example: 'materials.wood()',
    params: {
      color: { value: '#b58656', doc: 'The colour of the spring wood.' },
      grain: { value: '#5e3519', doc: 'The colour of the rings and the knots.' },
      boards: { type: 'count', value: 6, min: 1, max: 16, doc: 'Boards along the shorter side.' },
      rings: { type: 'count', value: 52, min: 8, max: 120, doc: 'Growth rings along the shorter side.' },
      knots: { type: 'int', value: 5, min: 0, max: 30, doc: 'How many knots.' },
      roughness: { value: 0.42, min: 0, max: 1, doc: '0.2 is varnished, and 0.8 is raw.' },
      gap: { value: 0.014, min: 0, max: 0.1, named: true, doc: 'The gap between boards, as a share of their width.' },
    },
    tiles: true,
  },
  ({ color, grain, boards, rings, knots, roughness, gap }) => {
    /** @type {BricksOptions} */
    const floor = { bond: 'random', mortar: gap, bevel: 0.025, corner: 0, variation: 0 };
    const board = bricks(boards, 6, floor);
    const lot = bricks(boards, 6, { ...floor, output: 'color' });

    // Where the trunk's lean cancels the rings' spacing, the saw cuts them into arches.
    const knot = spot([0.5, 0.3], 0, 5).scatter(knots, 0.3, { spread: 0, tint: '#fff', seed: 1 }).as('knots');
    const lean = noise([1, 4], 3, 0.2, { seed: 2 }).as('lean');
    const quiver = noise([12, 90], 3, 0.6, { seed: 3 });
    const bend = lean.mix(knot, 0.24).mix(quiver, 0.011);
    const years = waves(rings, { angle: 90, shape: 'saw' }).dirWarp(noise([1, 17], 1, { seed: 4 }), 0.04, 90);
    const lateWood = years.curves([0, 0.45], [0.08, 0.02], [0.5, 0.15], [0.9, 0.9], [1, 0.45]).dirWarp(bend, 0.5, 90);
    const fibres = noise([5, 150], 4, 0.75, { seed: 5 }).dirWarp(bend, 0.08, 90);
    const pores = noise([36, 420], 1, { seed: 6 }).smoothstep(0.55, 0.8);

    const figure = lateWood.multiply(fibres.remap(0.15, 0.85)).add(pores.multiply(lateWood.remap(0.15, 0.4)));
    const heart = noise([1, 7], 4, 0.5, { seed: 7 }).smoothstep(0.3, 0.9).multiply(0.35);
    const log = figure.add(heart).add(knot.multiply(0.2)).add(knot.smoothstep(0.7, 0.85).multiply(0.7));

    // Each board is cut from another part of the log.
    const dark = log.warp(lot, 1, { filter: 'nearest' });
    const timber = solid(color).mix(grain, dark).layers(
      [fibres, 'overlay', 0.35],
      [lot.channel('b').colorize('#5e5854', '#909494'), 'hard-light'],
    );
    return material({
      albedo: timber.multiply(board.remap(0.2, 1)),
      height: board.remap(0.465, 0.505).subtract(dark.multiply(0.003)),
      roughness: dark.multiply(0.2).add(roughness),
      masks: { id: lot.channel('r'), joints: bricks(boards, 6, { ...floor, output: 'mask' }).invert(), grain: dark },
    });
  },
);
