export default subroutine(
  'bricks',
  {
    doc: 'A weathered wall of fired clay bricks, each its own shade, in sandy mortar.',
    example: 'materials.bricks()',
    params: {
      rows: { type: 'count', value: 12, min: 4, max: 32, doc: 'Rows of bricks along the shorter side.' },
      color: { value: '#964c38', doc: 'The colour of an average brick.' },
      mortar: { value: '#c2b9a8', doc: 'The colour of the mortar.' },
      wear: { value: 0.5, min: 0, max: 1, doc: 'Chips, pits, soot and salt stains.' },
      bond: {
        value: 'running',
        options: ['running', 'stack', 'english', 'flemish', 'random', 'herringbone', 'basket'],
        named: true,
        doc: 'How the bricks are laid.',
      },
    },
    tiles: true,
  },
  ({ rows, color, mortar, wear, bond }) => {
    const layout = { bond, mortar: 0.1, bevel: 0.3, corner: 0.06, variation: 0 };
    const inward = bricks(rows, 3, layout);
    const lot = bricks(rows, 3, { ...layout, output: 'color' });

    // Each brick shows another part of the noise, so no blotch runs on across a joint.
    const blotches = noise(10, 6, 0.68, { seed: 1 }).warp(lot, 1).as('blotches');
    const grit = noise(160, 2, 0.9, { seed: 2 }).as('grit');
    const weather = noise([5, 3], 5, 0.65, { seed: 3 }).as('weather');

    const chips = blotches.smoothstep(0.4, 0.8).multiply(wear);
    const face = inward.subtract(chips.multiply(0.8)).subtract(grit.multiply(0.1)).levels(0, 0.35, 2);
    const isBrick = bricks(rows, 3, { ...layout, mortar: 0.125, output: 'mask' }).multiply(chips.subtract(inward).smoothstep(0.15, 0));
    const pits = grit.mix(blotches, 0.5).smoothstep(0.41, 0.33).multiply(wear);

    const firing = lot.channel('r').colorize([0, '#4c525e'], [0.15, '#6c6c74'], [0.6, '#808080'], [1, '#929284']);
    const clay = solid(color).layers(
      [firing, 'hard-light'],
      [blotches.contrast(1.8), 'overlay', 0.3],
      [grit.contrast(2), 'overlay', 0.22],
      ['#2a1812', 'normal', pits.multiply(0.7)],
    );
    const joints = solid(mortar).blend(grit.contrast(1.3), 'hard-light', 0.5);
    const albedo = joints
      .mix(clay, isBrick)
      .blend('#4a4440', 'multiply', weather.smoothstep(0.5, 0.25).multiply(wear))
      .mix('#d8d0c4', weather.mix(blotches, 0.45).smoothstep(0.53, 0.75).multiply(wear));

    const top = lot.channel('g').remap(0.5, 0.55).add(blotches.multiply(0.055)).subtract(pits.multiply(0.016));
    return material({
      albedo,
      height: solid(0.44).mix(top, face).add(grit.multiply(0.008)),
      roughness: solid(0.95).mix(blotches.remap(0.6, 0.95), isBrick),
      masks: { id: lot.channel('r'), joints: isBrick.invert(), chips, pits },
    });
  },
);
