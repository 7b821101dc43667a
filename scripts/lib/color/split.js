export default subroutine(
  'split',
  {
    doc: 'Gives the four channels as grey pictures named r, g, b and a. `merge` joins them again.',
    example: "noise().colorize('sunset').split().g",
    inputs: ['source'],
    tiles: true,
  },
  ({ source }) => ({ r: source.channel('r'), g: source.channel('g'), b: source.channel('b'), a: source.channel('a') }),
);
