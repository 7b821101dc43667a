export default subroutine(
  'plaster',
  {
    doc: 'An old limewashed wall, trowelled by hand, whose finish has cracked and come off in places.',
    example: 'materials.plaster()',
    params: {
      color: { value: '#d8cfbe', doc: 'The colour of the wash.' },
      base: { value: '#b8ae9c', doc: 'The colour of the rough coat under the finish.' },
      trowel: { value: 0.6, min: 0, max: 1, doc: 'How plainly the strokes show.' },
      damage: { value: 0.4, min: 0, max: 1, doc: 'Cracks, flaked paint and fallen patches.' },
      stains: { value: 0.4, min: 0, max: 1, doc: 'The marks that damp has left.' },
    },
    tiles: true,
  },
  ({ color, base, trowel, damage, stains }) => {
    const mottle = grunge('mottle', 1, 4, { seed: 1 }).as('mottle');
    const sand = noise(110, 4, 1.15, { seed: 2 }).as('sand');
    const strokes = grunge('smudges', 1, 4, { seed: 3 }).as('strokes');
    const cracks = grunge('cracks', damage, 5, { seed: 4 }).as('cracks').multiply(sand.remap(0.2, 1.3));
    const tides = grunge('stains', stains, 3, { seed: 5 }).as('tides');

    // One field says how loose the wall is, most of all beside a crack. The wash lets go first, and then the finish, in shards.
    const shards = cells(22, { output: 'value', seed: 6 }).warp(mottle, 0.03);
    const loose = noise(3, 6, 0.5, { seed: 7 }).mix(shards, 0.07).add(cracks.blur(0.012).multiply(0.8)).mix(damage, 0.35);
    const flaked = loose.mix(mottle.flip(), 0.3).smoothstep(0.53, 0.535);
    const fallen = loose.mix(sand, 0.03).smoothstep(0.574, 0.588);

    // Each stroke leaves a smooth skin with a sharp edge. Between them the trowel drags the sand open.
    const pressed = strokes.blur(0.003).mix(mottle, 0.3);
    const open = pressed.smoothstep(0.3, 0.27).multiply(trowel);
    const skins = pressed.posterize(7).mix(strokes, 0.35).multiply(trowel);
    const finish = skins.remap(0.49, 0.55).add(sand.multiply(open.remap(0.002, 0.012))).add(loose.multiply(0.02));
    const crumbled = loose.smoothstep(0.6, 0.63).multiply(0.02);
    const rough = mottle.flip('vertical').remap(0.465, 0.5).add(sand.multiply(0.013)).subtract(crumbled);
    const height = finish.subtract(flaked.multiply(0.004)).subtract(cracks.multiply(0.014)).mix(rough, fallen);

    const albedo = solid(color).layers(
      [skins.remap(0.42, 0.8), 'overlay', 0.6],
      ['#e4e0d6', 'normal', flaked.multiply(0.8)],
      ['#a89470', 'multiply', tides.multiply(0.5)],
      ['#4a4236', 'normal', cracks.multiply(0.6)],
      [base, 'normal', fallen],
      [mottle, 'hard-light', fallen.remap(0.14, 0.35)],
      [sand.contrast(2), 'overlay', fallen.remap(0.08, 0.2)],
      ['#aca294', 'multiply', height.ambientOcclusion(2, 0.015).invert()],
    );
    return material({
      albedo,
      height,
      roughness: open.max(flaked).max(fallen).remap(0.65, 0.95),
      masks: { cracks: cracks.multiply(fallen.invert()), flaked, fallen, stains: tides },
    });
  },
);
