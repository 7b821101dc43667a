/**
 * Whether a layer is [picture, mode, opacity]. Any other list is a colour.
 * @param {any} layer
 * @returns {boolean}
 */
const hasMode = (layer) => Array.isArray(layer) && (layer.length < 3 || typeof layer[1] === 'string');

export default subroutine(
  'layers',
  {
    doc: 'Blends any number of layers over a picture, from the bottom up.',
    example: "noise().colorize('ocean').layers([cells(), 'overlay'], [circle(0.2, 0.2), 'screen', 0.8])",
    inputs: [{ name: 'base', doc: 'The bottom layer.' }],
    params: {
      stack: {
        type: 'any',
        value: [],
        rest: true,
        doc: 'Each layer is a picture, or [picture, mode, opacity] with the arguments of `blend`. A texture as the opacity is a mask.',
      },
    },
    tiles: true,
  },
  ({ base, stack }) => {
    let picture = base;
    for (const layer of stack) {
      const [top, mode = 'normal', opacity = 1] = hasMode(layer) ? layer : [layer];
      picture = picture.blend(top, mode, opacity);
    }
    return picture;
  },
);
