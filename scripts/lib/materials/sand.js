export default subroutine(
  'sand',
  {
    doc: 'Dry sand that the wind has rippled and sorted, with grit and bits of shell.',
    example: 'materials.sand()',
    params: {
      color: { value: '#c0ab8d', doc: 'The colour of the sand.' },
      ripples: { value: 0.6, min: 0, max: 1, doc: 'How high the ripples are.' },
      count: { type: 'count', value: 16, min: 4, max: 40, doc: 'Ripples along the shorter side.' },
      debris: { value: 0.4, min: 0, max: 1, doc: 'How much grit and shell lies on it.' },
    },
    tiles: true,
  },
  ({ color, ripples, count, debris }) => {
    const drift = noise(3, 3, { seed: 1 }).as('drift');
    const mottle = grunge('mottle', 1, 5, { seed: 2 }).as('mottle');
    const grains = noise(170, 4, 1.35, { seed: 3 }).as('grains');

    // Two trains of waves, a little apart in direction. Where one gives way to the other, the crests fork.
    const meander = (seed) => noise([4, 2], 4, 0.38, { seed });
    const train = (angle, seed) => waves(count, meander(seed).multiply(1.9, { hdr: true }), { angle, hdr: false });
    const swell = train(101, 4).mix(train(111, 5), noise([4, 5], 3, 0.3, { seed: 6 }).smoothstep(0.42, 0.58)).gamma(0.65);
    // Pushing a wave along by its own height makes its lee side steep.
    const crests = swell.dirWarp(swell, 0.008, 90).dirWarp(mottle.blur(0.0015), 0.016, 90).multiply(drift.remap(0.3, 1.4)).multiply(ripples);
    const ground = drift.remap(0.4, 0.52).add(crests.multiply(0.1)).add(mottle.multiply(0.012));

    // The wind sorts the grains: coarse ones stay on the crests, and dark, heavy ones gather in the lee.
    const lee = ground.facing(90, 35);
    const bits = grunge('dust', debris, 4, { seed: 7 }).smoothstep(0.35, 0.8).as('bits');
    const albedo = solid(color).layers(
      [mottle.colorize('#6a6662', '#808080', '#96948e'), 'hard-light', 0.9],
      ['#a8988a', 'multiply', lee.multiply(mottle).multiply(0.35)],
      [grains.colorize([0.22, '#28221e'], [0.4, '#787470'], [0.6, '#8a8886'], [0.8, '#dcdcdc']), 'hard-light', crests.remap(0.35, 0.9)],
      [noise(40, 3, { seed: 8 }).colorize([0.35, '#4a4038'], [0.5, '#98805c'], [0.6, '#eee6d6']), 'normal', bits],
    );
    return material({
      albedo,
      height: ground.add(grains.multiply(0.009)).add(bits.multiply(0.01)),
      roughness: grains.smoothstep(0.65, 0.8).remap(0.9, 0.35),
      masks: { crests, lee, debris: bits },
    });
  },
);
