export default subroutine(
  'asphalt',
  {
    doc: 'A worn road: crushed stone in bitumen, with cracks and drips of oil.',
    example: 'materials.asphalt()',
    params: {
      color: { value: '#4e4d4c', doc: 'The colour of the bitumen.' },
      grain: { type: 'count', value: 135, min: 30, max: 250, doc: 'Stones along the shorter side.' },
      wear: { value: 0.5, min: 0, max: 1, doc: 'How far traffic has laid the stones bare.' },
      cracks: { value: 0.5, min: 0, max: 1, doc: '0 is sound, and 1 is broken all over.' },
      oil: { value: 0.3, min: 0, max: 1, doc: 'How much oil has dripped on it.' },
    },
    tiles: true,
  },
  ({ color, grain, wear, cracks, oil }) => {
    const mottle = grunge('mottle', 1, 3, { seed: 1 }).as('mottle');
    const grit = noise(150, 4, 1.15, { seed: 2 }).as('grit');

    // A cell's edge, cut at a level of its own, is a crushed stone: angular, and of any size.
    const jostle = merge(noise(60, 3, { seed: 3 }), noise(60, 3, { seed: 4 }), 0);
    const lot = cells(grain, { output: 'color', seed: 5 }).warp(jostle, 0.007, { filter: 'nearest' });
    const inward = cells(grain, { output: 'edge', seed: 5 }).warp(jostle, 0.007).subtract(lot.channel('g').multiply(0.55));
    const stones = inward.smoothstep(0, 0.2);

    // A crack has a line, and around it a band from which stones have broken out.
    const line = grunge('cracks', cracks, 3, { seed: 6 }).as('cracks').warp(lot, 0.007);
    const near = line.blur(0.007);
    const broken = line.max(near.multiply(lot.channel('b')).smoothstep(0.1, 0.16).multiply(0.55));
    const voids = grit.mix(mottle, 0.15).smoothstep(0.42, 0.3).multiply(stones.invert());

    const bare = stones.multiply(lot.channel('b').mix(mottle, 0.4).mix(wear, 0.4).smoothstep(0.3, 0.7));
    const drips = grunge('spots', oil, 2, { seed: 7 }).blur(0.002).multiply(grit.remap(0.6, 1.4)).as('drips');
    const rock = lot.channel('r').colorize([0, '#4c4e52'], [0.5, '#6e6d6b'], [0.8, '#867e72'], [0.95, '#96948e'], [1, '#c4c0b6']);
    const albedo = solid(color).layers(
      [rock, 'normal', bare],
      [grit.contrast(2), 'overlay', stones.remap(0.7, 0.3)],
      [mottle.colorize([0.1, '#505256'], [0.5, '#808080'], [0.9, '#aca89e']), 'hard-light', 0.4],
      ['#7c7464', 'normal', near.multiply(mottle).multiply(1.2)],
      ['#3a3630', 'multiply', drips.multiply(0.6)],
      ['#161412', 'normal', broken.max(voids.multiply(0.5)).multiply(0.85)],
    );
    const surface = mottle.remap(0.485, 0.5).add(stones.multiply(0.007)).add(grit.multiply(0.005));
    return material({
      albedo,
      height: surface.subtract(voids.multiply(0.008)).subtract(broken.multiply(0.04)).subtract(near.multiply(0.03)),
      roughness: grit.remap(0.75, 1).mix(0.62, bare).mix(0.5, drips).mix(1, broken),
      masks: { id: lot.channel('r'), stones, cracks: broken, oil: drips },
    });
  },
);
