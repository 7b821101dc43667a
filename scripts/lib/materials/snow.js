export default subroutine(
  'snow',
  {
    doc: 'Drifted snow: soft powder, and an older crust that the wind has carved into ledges.',
    example: 'materials.snow()',
    params: {
      color: { value: '#e6eef6', doc: 'The colour of the snow.' },
      shadow: { value: '#b7cbe6', doc: 'The colour of the light that comes back out of its hollows.' },
      drifts: { value: 0.6, min: 0, max: 1, doc: 'How high the drifts are.' },
      crust: { value: 0.5, min: 0, max: 1, doc: '0 is all fresh powder, and 1 is all carved crust.' },
      sparkle: { value: 0.5, min: 0, max: 1, doc: 'How many crystals catch the light.' },
    },
    tiles: true,
  },
  ({ color, shadow, drifts, crust, sparkle }) => {
    const dunes = noise([3, 4], 3, 0.55, { seed: 1 }).as('dunes');
    const clumps = noise(36, 4, 0.62, { seed: 2 }).as('clumps');
    const crystals = noise(150, 4, 1.2, { seed: 3 }).as('crystals');

    // The wind cuts the old layers into ledges, and leaves a tail of snow behind each.
    const layers = noise([5, 9], 6, 0.45, { seed: 4 }).dirWarp(dunes, 0.25, 90).as('layers');
    const ledges = layers.mix(clumps, 0.04).posterize(9).streak(0.5, 8, { variation: 0.5 }).blur(0.0015).mix(layers, 0.4);
    const carved = dunes.flip().mix(crust, 0.5).smoothstep(0.42, 0.58);

    const ground = solid(0.5).mix(dunes.remap(0.1, 0.9), drifts);
    const powder = clumps.remap(0.06, 0.088).add(layers.blur(0.005).multiply(0.2));
    const surface = powder.mix(ledges.multiply(0.34).add(clumps.multiply(0.012)), carved);
    const smooth = ground.add(surface).subtract(0.18);
    const height = smooth.add(crystals.multiply(carved.remap(0.014, 0.009)));

    // Light spreads inside snow, so its hollows are blue and not dark.
    const hollows = smooth.ambientOcclusion(2).invert();
    const glints = crystals.mix(sparkle, 0.15).smoothstep(0.64, 0.7);
    return material({
      albedo: solid(color).mix(shadow, hollows).blend(crystals.contrast(2), 'overlay', 0.35).mix('#ffffff', glints),
      height,
      ao: hollows.remap(1, 0.8),
      roughness: carved.remap(0.8, 0.55).mix(0.12, glints),
      masks: { crust: carved, hollows, sparkle: glints },
    });
  },
);
