export default subroutine(
  'cobblestone',
  {
    doc: 'A street of rounded stones, worn smooth on top and bedded in gritty earth and moss.',
    example: 'materials.cobblestone()',
    params: {
      scale: { type: 'count', value: 7, min: 2, max: 24, doc: 'Stones along the shorter side.' },
      color: { value: '#87827b', doc: 'The colour of an average stone.' },
      earth: { value: '#4a3f33', doc: 'The colour between the stones.' },
      moss: { value: 0.45, min: 0, max: 1, doc: 'How much of the earth is green.' },
      wetness: { value: 0.15, min: 0, max: 1, doc: 'Darkens the street and makes it shine.' },
      jitter: { value: 0.7, min: 0, max: 1, named: true, doc: '0 lays square setts in rows, and 1 is rubble.' },
    },
    tiles: true,
  },
  ({ scale, color, earth, moss, wetness, jitter }) => {
    const uneven = curlNoise(7, 3, 0.6, { seed: 1 });
    const inward = cells(scale, { output: 'edge', corner: 0.36, jitter, seed: 2 }).warp(uneven, 0.02);
    const lot = cells(scale, { output: 'color', jitter, seed: 2 }).warp(uneven, 0.02);

    // Each stone shows another part of the noise, so no blotch runs on across a joint.
    const blotches = noise(12, 6, 0.62, { seed: 3 }).warp(lot, 1, { filter: 'nearest' }).as('blotches');
    const grit = noise(170, 2, 0.9, { seed: 4 }).as('grit');
    const dome = inward.curves([0, 0], [0.06, 0.3], [0.2, 0.65], [0.45, 0.92], [1, 1], { interpolation: 'catmull-rom' });
    const stones = dome.multiply(lot.channel('g').remap(0.2, 0.3).add(blotches.multiply(0.07))).add(0.33);

    const gravel = cells(70, { seed: 5 }).smoothstep(0.5, 0.1).multiply(noise(30, 2, { seed: 6 }).smoothstep(0.45, 0.65));
    const green = noise(4, 6, 0.7, { seed: 7 }).mix(moss, 0.5).smoothstep(0.46, 0.55);
    const ground = gravel.multiply(0.025).add(green.multiply(grit).multiply(0.06)).add(0.375);
    const isStone = stones.subtract(ground).smoothstep(0, 0.015);

    const quarry = lot.channel('r').colorize([0, '#5a606c'], [0.35, '#787a7e'], [0.6, '#8a857c'], [0.8, '#8e7a6c'], [1, '#a09c94']);
    const stone = solid(color).layers(
      [quarry, 'hard-light'],
      [blotches.contrast(1.7), 'overlay', 0.4],
      [grit.contrast(2), 'overlay', 0.3],
      [earth, 'normal', dome.smoothstep(0.85, 0.1).multiply(0.55)],
    );
    const joints = solid(earth).layers(
      ['#a59c8c', 'normal', gravel.multiply(0.7)],
      ['#4c6124', 'normal', green],
      [grit.contrast(2), 'overlay', 0.6],
    );
    return material({
      albedo: joints.mix(stone, isStone).blend('#888', 'multiply', wetness),
      height: stones.max(ground).add(grit.multiply(0.007)),
      roughness: solid(0.95).mix(blotches.remap(0.4, 0.85), isStone).mix(0.12, wetness),
      masks: { id: lot.channel('r'), joints: isStone.invert(), moss: green.multiply(isStone.invert()) },
    });
  },
);
