export default subroutine(
  'lava',
  {
    doc: 'Plates of black basalt on molten rock, which churns and glows through every crack. It is animated.',
    example: 'materials.lava()',
    params: {
      heat: { value: 0.5, min: 0, max: 1, doc: '0 is nearly cold, and 1 leaves only islands.' },
      scale: { type: 'count', value: 5, min: 2, max: 16, doc: 'Plates along the shorter side.' },
      speed: { value: 1, min: 0, max: 5, doc: 'How fast it churns. At 1 it repeats after 20 seconds.' },
      glow: { value: 1, min: 0, max: 4, doc: 'How brightly it shines.' },
      crust: { value: '#201c1b', named: true, doc: 'The colour of the cold rock.' },
    },
    tiles: true,
  },
  ({ heat, scale, speed, glow, crust }) => {
    const rough = noise(14, 5, 0.58, { seed: 1 }).as('rough');
    const torn = merge(noise(5, 6, 0.55, { seed: 2 }), noise(5, 6, 0.55, { seed: 3 }), 0);
    const hotSpots = noise(2, 3, { seed: 4 }).smoothstep(0.25, 0.8).as('hotSpots');

    // The crust stands still, so it is drawn once. `shore` is 0.5 at a plate's rim, and less out in the melt.
    const plates = cells(scale, { output: 'edge', seed: 5 }).warp(torn, 0.12).as('plates');
    const shore = plates.multiply(0.5).add(0.5).subtract(hotSpots.remap(0.06, 0.42).multiply(heat)).add(rough.multiply(0.05)).subtract(0.025);
    const solidified = shore.smoothstep(0.49, 0.52);
    const crazing = cells(19, { output: 'edge', seed: 6 }).warp(torn, 0.12).smoothstep(0.12, 0);
    const embers = crazing.multiply(shore.smoothstep(0.85, 0.45)).multiply(rough.levels(0.25, 0.9));
    const warmth = shore.curves([0.3, 1], [0.45, 0.8], [0.495, 0.56], [0.52, 0.24], [0.6, 0.1], [0.75, 0]).max(embers);

    const churn = noise(9, 4, 0.6, { warp: 0.2, evolve: time.mul(speed).mul(0.2), loop: 4, seed: 7 }).as('churn');
    const light = warmth
      .multiply(churn.remap(0.45, 1.35))
      .colorize([0, '#000'], [0.15, '#300400'], [0.38, '#a81a00'], [0.6, '#f05c00'], [0.82, '#ffb000'], [1, '#ffee58']);

    const top = shore.levels(0.48, 0.8, 2).multiply(0.22).add(rough.multiply(0.16)).subtract(crazing.multiply(0.025));
    return material({
      albedo: solid('#100200').mix(solid(crust).blend(rough.contrast(2), 'overlay', 0.7), solidified),
      height: top.multiply(solidified).add(0.38),
      roughness: solid(1).mix(rough.remap(0.45, 1), solidified),
      emission: light.multiply(glow, { hdr: true }),
      masks: { id: cells(scale, { output: 'value', seed: 5 }).warp(torn, 0.12), joints: solidified.invert(), heat: warmth },
    });
  },
);
