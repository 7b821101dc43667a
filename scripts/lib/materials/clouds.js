export default subroutine(
  'clouds',
  {
    doc: 'Sunlit cumulus in a blue sky. It glows a little, so that no side of it lies in the dark.',
    example: 'materials.clouds()',
    params: {
      cover: { value: 0.5, min: 0, max: 1, doc: '0 is a clear sky, and 1 is overcast.' },
      scale: { type: 'count', value: 3, min: 1, max: 12, doc: 'Clouds along the shorter side.' },
      sky: { value: '#3f7cc6', doc: 'The colour of the sky.' },
      sun: { value: '#fffdf6', doc: 'The colour of the lit sides.' },
      shadow: { value: '#97a4bd', doc: 'The colour of the undersides.' },
      evolve: { value: 0, min: 0, max: 10, named: true, doc: 'Reshapes the clouds. Give it `time.mul(0.05)` to animate.' },
    },
    tiles: true,
  },
  ({ cover, scale, sky, sun, shadow, evolve }) => {
    const banks = noise(scale, 7, 0.52, { evolve, seed: 1 }).as('banks');
    const puffs = noise(9, 5, 0.5, { basis: 'worley', seed: 2 }).invert().as('puffs');
    const vapour = banks.mix(puffs, 0.26).mix(cover, 0.3);
    const body = vapour.smoothstep(0.48, 0.57);

    // A point is in shadow by as much cloud as lies between it and the sun.
    const thickness = vapour.levels(0.48, 0.8);
    const towardsSun = (reach) => thickness.blur(reach / 2).translate(reach / 2, reach);
    const shaded = towardsSun(0.04).mix(towardsSun(0.008), 0.5).add(0.06).subtract(thickness.multiply(0.66));

    const wisps = noise([2, 6], 7, 0.62, { warp: 0.15, seed: 3 }).smoothstep(0.45, 1).multiply(0.22);
    const haze = thickness.blur(0.04).multiply(0.4).add(wisps);
    const albedo = solid(sky).mix(sun, haze).mix(solid(sun).mix(shadow, shaded.levels(0.04, 0.26)), body);
    return material({
      albedo,
      height: thickness.blur(0.006).remap(0.5, 0.58),
      roughness: 1,
      ao: 1,
      emission: albedo.multiply(0.45),
      masks: { clouds: body },
    });
  },
);
