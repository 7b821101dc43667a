export default subroutine(
  'rock',
  {
    doc: 'A cliff face: layered stone, broken into blocks and ledges, with lichen.',
    example: 'materials.rock()',
    params: {
      color: { value: '#857c70', doc: 'The colour of the stone.' },
      scale: { type: 'count', value: 3, min: 1, max: 12, doc: 'The largest blocks along the shorter side.' },
      strata: { value: 0.5, min: 0, max: 1, doc: 'How plainly the layers show.' },
      lichen: { value: 0.4, min: 0, max: 1, doc: 'How much lichen grows on it.' },
      depth: { value: 0.8, min: 0, max: 1, doc: 'How rugged it is.' },
    },
    tiles: true,
  },
  ({ color, scale, strata, lichen, depth }) => {
    const rough = noise(8, 7, 0.6, { seed: 1 }).as('rough');
    const grit = noise(120, 3, 0.8, { seed: 2 }).as('grit');
    const jagged = merge(noise(4, 6, 0.5, { seed: 3 }), noise(4, 6, 0.5, { seed: 4 }), 0);

    // Stone breaks along planes, and the distance to a cell's edge is made of planes.
    const shards = (count, seed) => cells(count, { output: 'edge', seed }).levels(0, cells(count, { output: 'value', seed }).remap(0.5, 1.6));
    const large = shards(scale, 5);
    const broken = large.gamma(1.5).mix(shards([5, 9], 6), 0.3).mix(shards([13, 19], 7), 0.1).warp(jagged, 0.07);
    const fissures = large.warp(jagged, 0.07).smoothstep(rough.levels(0.35, 0.8).remap(0.001, 0.09), 0);
    const beds = noise([1, 11], 4, 0.55, { seed: 8 }).dirWarp(broken.mix(rough, 0.15), 0.16, 90).as('beds');

    const relief = broken.add(0.2).mix(beds.smoothstep(0.3, 0.7), solid(0.14).multiply(strata)).mix(rough, 0.11).mix(grit, 0.008);
    const height = solid(0.5).mix(relief.contrast(1.5).subtract(fissures.multiply(0.08)), depth);

    const colonies = noise(5, 7, 0.85, { seed: 9 }).mix(lichen, 0.25).mix(relief, 0.15).smoothstep(0.565, 0.585);
    const albedo = solid(color).layers(
      [beds.colorize([0.25, '#626a78'], [0.5, '#808080'], [0.75, '#a8927a']), 'hard-light', strata],
      [rough.contrast(1.6), 'overlay', 0.45],
      [grit.contrast(2), 'overlay', 0.2],
      [broken.curvature(1), 'overlay', 0.4],
      [rough.colorize([0.35, '#6c7048'], [0.65, '#b9b894']), 'normal', colonies.multiply(grit.remap(0.4, 1.1))],
      ['#1d1915', 'normal', fissures.multiply(0.8)],
    );
    const id = cells(scale, { output: 'value', seed: 5 }).warp(jagged, 0.07);
    return material({ albedo, height, roughness: grit.remap(0.7, 1), masks: { id, joints: fissures, lichen: colonies } });
  },
);
