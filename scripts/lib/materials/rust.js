export default subroutine(
  'rust',
  {
    doc: 'Painted steel that rust is eating through, with stains that run down from each patch.',
    example: 'materials.rust()',
    params: {
      amount: { value: 0.46, min: 0, max: 1, doc: '0 is sound paint, and 1 is all rust.' },
      paint: { value: '#5c8484', doc: 'The colour of the paint.' },
      color: { value: '#874726', doc: 'The colour of the rust.' },
      scale: { type: 'count', value: 4, min: 1, max: 16, doc: 'The largest patches along the shorter side.' },
      streaks: { value: 0.7, min: 0, max: 1, doc: 'How strongly the rain has stained the paint.' },
      rivets: { value: 1, min: 0, max: 1, named: true, doc: 'How far the seams and their rivets stand out. 0 gives a plain sheet.' },
    },
    tiles: true,
  },
  ({ amount, paint, color, scale, streaks, rivets }) => {
    const damp = noise(scale, 8, 0.6, { seed: 1 }).as('damp');
    const mottle = noise(14, 6, 0.75, { seed: 2 }).as('mottle');
    const grit = noise(150, 3, 0.8, { seed: 3 }).as('grit');
    const scuffs = scratches(70, 0.25, { thickness: 0.003, seed: 4 }).as('scuffs');

    // Two plates, each lapped over the one below and held by a row of rivets. Water collects at both.
    const downPlate = gradient('vertical').repeat([1, 2]);
    const heads = dots([16, 16], 0.3, 0.26).multiply(downPlate.threshold(7 / 8)).multiply(rivets);
    const lap = solid(0.5).mix(downPlate.curves([0, 0], [0.004, 0], [0.8, 0.7], [0.99, 1], [1, 0]), rivets);
    const traps = heads.smoothstep(0, 0.3).max(lap.smoothstep(0.12, 0));

    // One field says how far decay has gone. The paint lets go at 0.5, and the steel starts to flake well after that.
    const decay = damp.mix(mottle, 0.2).levels(0.2, 0.8).add(scuffs.max(traps).multiply(0.13)).mix(amount, 0.5);
    const isRust = decay.smoothstep(0.497, 0.503);
    const nearRust = decay.smoothstep(0.44, 0.51);
    const deep = decay.smoothstep(0.5, 0.6);
    const flakes = mottle.multiply(deep.remap(0.85, 1.1)).smoothstep(0.53, 0.55);

    const runnels = noise([60, 2], 3, 0.7, { seed: 5 }).smoothstep(0.3, 0.7);
    const stains = isRust.blur([0.002, 0.04]).translate(0, 0.045).levels(0, 0.6).multiply(runnels).multiply(streaks);
    const coat = solid(paint).layers(
      [mottle, 'overlay', 0.25],
      ['#d8d2bc', 'normal', nearRust.multiply(0.25)],
      ['#a85a1e', 'normal', stains],
      [color, 'multiply', decay.smoothstep(0.475, 0.51).multiply(0.6)],
    );

    const oxides = mottle.mix(grit, 0.5).mix(deep, 0.1).levels(0.32, 0.66)
      .colorize([0, '#a89878'], [0.3, '#8c8478'], [0.55, '#6c707c'], [0.8, '#4e586e'], [1, '#384460']);
    const crust = solid(color).layers([oxides, 'hard-light'], [grit.contrast(2), 'overlay', 0.35], ['#38221c', 'normal', flakes.multiply(0.4)]);

    const pitted = grit.remap(0.476, 0.502).add(mottle.multiply(0.02)).add(flakes.multiply(0.007));
    const blistered = nearRust.multiply(mottle).remap(0.508, 0.528);
    return material({
      albedo: coat.mix(crust, isRust).blend(heads.curves([0, 0.5], [0.05, 0.25], [0.4, 0.5], [1, 0.62]), 'hard-light'),
      height: blistered.mix(pitted, isRust).add(heads.gamma(2).multiply(0.11)).add(lap.multiply(0.07)).subtract(0.035),
      roughness: mottle.remap(0.25, 0.5).add(stains.multiply(0.4)).mix(grit.remap(0.7, 1), isRust),
      metallic: flakes.multiply(isRust).multiply(0.3),
      masks: { rust: isRust, stains, rivets: heads.smoothstep(0, 0.1) },
    });
  },
);
