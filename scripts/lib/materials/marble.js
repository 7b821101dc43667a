export default subroutine(
  'marble',
  {
    doc: 'Polished marble: a clouded stone, crossed by bold veins that feather into hairlines.',
    example: 'materials.marble()',
    params: {
      color: { value: '#f1efea', doc: 'The colour of the stone.' },
      vein: { value: '#474b55', doc: 'The colour of the veins.' },
      scale: { type: 'count', value: 2, min: 1, max: 8, doc: 'Bold veins along the shorter side.' },
      veining: { value: 0.7, min: 0, max: 1, doc: 'How much of the stone the veins take.' },
      roughness: { value: 0.1, min: 0, max: 1, doc: '0.1 is polished, and 0.5 is honed.' },
      accent: { value: '#b39462', named: true, doc: 'The mineral stain beside some veins.' },
    },
    tiles: true,
  },
  ({ color, vein, scale, veining, roughness, accent }) => {
    // Every layer is folded by the same pressure, so all of them flow together.
    const pressure = noise(2, 8, 0.52, { seed: 1 }).as('pressure');
    const fold = (layer) => layer.dirWarp(pressure, 0.42, 50);
    const drawnOut = (layer) => fold(layer.shear(-1, 0));

    const toVein = fold(waves(scale, { angle: 50, shape: 'triangle' }));
    const toCrack = drawnOut(cells([3, 4], { output: 'edge', seed: 2 }).dirWarp(noise(6, 5, 0.55, { seed: 3 }), 0.08));
    const toHair = drawnOut(cells([7, 9], { output: 'edge', seed: 4 }).dirWarp(noise(9, 4, 0.6, { seed: 5 }), 0.07));
    const swell = noise(4, 4, 0.55, { seed: 6 }).as('swell');
    const cloud = drawnOut(noise(6, 7, 0.68, { seed: 7 })).as('cloud');

    // A vein's width swells and pinches out along its length.
    const within = (distance, width) => distance.smoothstep(width, 0);
    const bold = within(toVein, swell.levels(0.2, 0.95, 0.7).multiply(veining).remap(0.004, 0.34));
    const cracks = within(toCrack, cloud.levels(0.3, 0.9).remap(0.005, 0.09)).multiply(swell.smoothstep(0.75, 0.3));
    const hairs = within(toHair, 0.05).multiply(cloud.smoothstep(0.35, 0.8));
    const bleed = within(toVein, 0.6).max(within(toCrack, 0.4).multiply(0.5)).multiply(cloud.smoothstep(0.25, 0.85));
    const veins = bold.multiply(cloud.remap(0.5, 1.2)).max(cracks.max(hairs.multiply(0.6)).multiply(veining).multiply(1.2));

    return material({
      albedo: solid(color).layers(
        [vein, 'normal', cloud.smoothstep(0.35, 0.95).multiply(0.16)],
        [vein, 'normal', bleed.multiply(veining).multiply(0.6)],
        [accent, 'normal', within(toVein, 0.22).multiply(swell.smoothstep(0.52, 0.3)).multiply(cloud)],
        [vein, 'normal', veins],
      ),
      height: veins.remap(0.5, 0.4992),
      roughness: veins.multiply(0.12).add(roughness),
      ao: 1,
      masks: { veins },
    });
  },
);
