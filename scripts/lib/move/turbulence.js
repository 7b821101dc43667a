export default subroutine(
  'turbulence',
  {
    doc: 'Pushes the picture about with noise, as seen through hot air.',
    example: 'checker().turbulence(0.15)',
    inputs: ['source'],
    params: {
      amount: { value: 0.1, min: 0, max: 1, doc: 'As for `warp`. Most points move less than a quarter of this.' },
      scale: { type: 'count', value: 4, min: 1, max: 64, doc: 'The largest eddies along the shorter side.' },
      octaves: { type: 'int', value: 4, min: 1, max: 8, doc: 'More make the edges more ragged.' },
      evolve: { value: 0, min: 0, max: 10, named: true, doc: 'Give it `time` to animate.' },
      loop: { value: 0, min: 0, max: 10, named: true, perPixel: false, doc: 'The picture repeats when `evolve` has grown by this much.' },
    },
    moves: true,
    tiles: true,
  },
  ({ source, amount, scale, octaves, evolve, loop }) => {
    // Noise that is never told to evolve stays two-dimensional, which is quicker.
    const motion = evolve === 0 ? {} : { evolve, loop };
    // The seeds are far from small ones, so that the push is not the very noise that it pushes.
    const across = noise(scale, octaves, { ...motion, seed: 7001 });
    const down = noise(scale, octaves, { ...motion, seed: 9001 });
    return source.warp(merge(across, down, 0.5), amount);
  },
);
