export default subroutine(
  'hullPanels',
  {
    doc: 'The riveted, painted plates of a hull, with hatches and vents, after long service.',
    example: 'materials.hullPanels()',
    params: {
      color: { value: '#969c9e', doc: 'The colour of the paint.' },
      accent: { value: '#66747c', doc: 'The colour of a few plates.' },
      detail: { value: 0.72, min: 0, max: 1, doc: 'The share of the plates that are cut into smaller ones.' },
      wear: { value: 0.5, min: 0, max: 1, doc: 'Chipped paint and scratches.' },
      dirt: { value: 0.5, min: 0, max: 1, doc: 'Grime, and the streaks below the seams.' },
    },
    tiles: true,
  },
  ({ color, accent, detail, wear, dirt }) => {
    // Each finer grid cuts up some pieces of the last, and `regions` finds the plates that this leaves.
    let plates = solid(1);
    let uncut = solid(0);
    for (const [across, down] of [[2, 4], [4, 4], [4, 8], [8, 8]]) {
      /** @type {BricksOptions} */
      const grid = { bond: across === 2 ? 'running' : 'stack', mortar: 0.0016 * down, bevel: 0.003 * down, corner: 0.005 * down, variation: 0, seed: across + down };
      plates = plates.min(bricks([across, down], 1, grid).max(uncut));
      uncut = uncut.max(bricks([across, down], 1, { ...grid, output: 'value' }).threshold(detail, 0));
    }
    const lot = plates.regions({ output: 'color', level: 0.9 });
    const uv = plates.regions({ output: 'uv', level: 0.9 });
    const [id, fitting] = [lot.channel('r'), lot.channel('g')];
    const joints = plates.smoothstep(0.7, 0.1);
    const inward = plates.distanceField(0.1, 'inside', { level: 0.9 });

    // Of a grid of rivets, each plate keeps its outer row. A few have a vent or a hatch.
    const rivets = dots(48, 0.27, 0.2).multiply(inward.smoothstep(0.19, 0.17)).multiply(fitting.threshold(0.25, 0));
    const inset = rect(0.62, 0.56, 0.06, 0.025).mapTo(uv, { wrap: 'clamp' });
    const slots = waves(96, { angle: 90, shape: 'saw' }).multiply(inset).multiply(fitting.smoothstep(0.08, 0.079));
    const hatch = inset.multiply(fitting.threshold(0.84, 0)).curves(0, 1, 0);
    const gaps = joints.max(hatch).max(slots.smoothstep(0.3, 0.6));

    // Each plate was painted by itself, but the weather runs across them.
    const exposure = grunge('mottle', 0.7, 3, { seed: 4 });
    const paint = exposure.repeat(2).warp(lot, 1, { filter: 'nearest' });
    const dents = noise(8, 2, 0.4, { seed: 5 }).warp(lot, 1, { filter: 'nearest' });
    const scuffs = scratches(400, 0.12, { thickness: 0.0012, angle: 15, spread: 60, seed: 7 }).multiply(paint.smoothstep(0.4, 0.6)).multiply(wear);
    const relief = plates.multiply(id.remap(0.012, 0.03)).add(rivets.multiply(0.018)).subtract(slots.multiply(0.025)).subtract(hatch.multiply(0.008));
    const chips = paint.mix(exposure, 0.4).mix(inward.smoothstep(0.16, -0.12).max(rivets.multiply(0.4)), 0.24).mix(wear, 0.2).smoothstep(0.525, 0.54);
    const soot = gaps.max(rivets).streak(0.2, 90, { variation: 0.9 }).multiply(0.6).add(inward.smoothstep(0.3, -0.3)).add(rivets.curves(0, 1, 0, 0)).multiply(paint.smoothstep(0.2, 0.8)).multiply(dirt);
    const albedo = solid(color).mix(accent, lot.channel('b').threshold(0.96, 0)).layers(
      [id.colorize([0, '#62666a'], [0.15, '#77797a'], [0.8, '#858584'], [1, '#92918e']), 'hard-light'],
      [paint, 'overlay', 0.16],
      [exposure, 'overlay', 0.2],
      ['#c0c0c0', 'normal', scuffs],
      [paint.colorize([0.45, '#6a4a34'], [0.7, '#38322e']), 'normal', chips],
      ['#3a322a', 'normal', soot],
      ['#1c1a18', 'normal', gaps.multiply(0.85)],
    );
    const hull = material({
      albedo,
      height: relief.subtract(chips.multiply(0.0015)).add(dents.multiply(0.07)).add(0.435),
      roughness: paint.remap(0.25, 0.6).mix(0.9, soot.max(gaps)),
      metallic: chips.multiply(paint),
      masks: { id, joints, rivets, chips },
    });
    return hull.weather({ rust: solid(0.5).multiply(wear), leaks: solid(0.3).multiply(dirt) });
  },
);
