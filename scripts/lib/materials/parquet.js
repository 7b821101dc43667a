export default subroutine(
  'parquet',
  {
    doc: 'A floor of short oak blocks under worn varnish.',
    example: 'materials.parquet()',
    params: {
      rows: { type: 'count', value: 30, min: 8, max: 60, doc: 'Widths of a block along the shorter side, rounded up to whole repeats.' },
      bond: { value: 'herringbone', options: ['herringbone', 'basket', 'random'], doc: 'How the blocks are laid.' },
      color: { value: '#b48e60', doc: 'The colour of an average block.' },
      roughness: { value: 0.32, min: 0, max: 1, doc: '0.2 is polished, and 0.6 is oiled.' },
      wear: { value: 0.4, min: 0, max: 1, doc: 'Scratches, dull patches and dirt in the joints.' },
    },
    tiles: true,
  },
  ({ rows, bond, color, roughness, wear }) => {
    /** @type {(options: BricksOptions) => Texture} */
    const floor = (options) => bricks(rows, 5, { bond, corner: 0.02, variation: 0, ...options });
    const lot = floor({ output: 'color' });
    const id = lot.channel('r');
    const within = floor({ output: 'uv' });
    const uv = within.mix(within.swizzle('g', 'r'), floor({ output: 'direction' }));

    // One wide plank, with its grain running across. Its rings arch where the trunk's lean cancels their spacing.
    const fibres = noise([5, 110], 4, 0.8, { seed: 1 });
    const lean = noise([2, 11], 4, 0.22, { seed: 2 }).as('lean').mix(noise([16, 200], 4, 0.7, { seed: 3 }), 0.035);
    const years = waves(80, { angle: 90, shape: 'saw' }).dirWarp(noise([1, 40], 4, 0.4, { seed: 4 }), 0.03, 90).dirWarp(lean, 0.17, 90);
    const spring = years.curves([0, 0.5], [0.12, 1], [0.4, 0.35], [0.85, 0], [1, 0.5]);
    const pores = noise([40, 460], 4, 0.8, { seed: 5 }).mix(spring, 0.2).smoothstep(0.44, 0.7);
    const heart = noise([2, 14], 4, 0.55, { seed: 6 });
    const plank = merge(pores.mix(spring, 0.45), fibres, heart);

    // Each block is sawn from another part of it, a little askew, and some from a faster growing tree.
    const cut = plank.mapTo(uv, { id, scale: [0.24, lot.channel('g').remap(0.055, 0.13)], randomOffset: 1, randomAngle: 7, randomFlip: true });
    const grain = cut.channel('r').mix(0.3, lot.channel('g').remap(0, 0.6));

    const traffic = grunge('smudges', 0.6, 3, { seed: 7 }).as('traffic');
    const scuffs = scratches(500, 0.16, { thickness: 0.0011, seed: 8 }).multiply(wear);
    const joints = floor({ mortar: cut.channel('b').smoothstep(0.35, 0.8).remap(0.003, 0.04), bevel: 0.015 }).invert();
    const albedo = solid(color).layers(
      [id.colorize([0, '#6c6660'], [0.12, '#797673'], [0.5, '#82807c'], [0.85, '#8a8a88'], [1, '#929290']), 'hard-light'],
      [lot.channel('b').colorize('#827f7e', '#7f8182'), 'hard-light'],
      [cut.channel('b').colorize([0.25, '#929496'], [0.5, '#808080'], [0.8, '#686058']), 'hard-light', 0.8],
      [cut.channel('g'), 'overlay', 0.28],
      ['#86705c', 'multiply', grain.multiply(0.75)],
      ['#e0d0b8', 'normal', scuffs.multiply(0.25)],
      ['#40342a', 'multiply', joints.multiply(solid(0.6).mix(1, wear))],
    );

    // No block lies quite level, which breaks up the reflections.
    const tilt = uv.channel('g').mix(uv.channel('g').invert(), lot.channel('b')).remap(0.498, 0.502);
    return material({
      albedo,
      height: tilt.subtract(joints.multiply(0.008)).subtract(grain.multiply(0.0007)).subtract(scuffs.multiply(0.0006)),
      roughness: traffic.multiply(wear).add(grain.multiply(0.4)).add(scuffs).max(joints).multiply(0.35).add(roughness),
      masks: { id, joints, grain },
    });
  },
);
