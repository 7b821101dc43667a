/** @type {(list: any[]) => boolean} */
const isColor = (list) => (list.length === 3 || list.length === 4) && list.every((item) => typeof item === 'number');

/**
 * A list that is the only argument arrives as the whole stack, though it may be one layer.
 * @type {(stack: any[]) => boolean}
 */
const isOneLayer = (stack) => isColor(stack) || (typeof stack[1] === 'string' && !stack[1].startsWith('#'));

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
    for (const layer of isOneLayer(stack) ? [stack] : stack) {
      const [top, ...how] = Array.isArray(layer) && !isColor(layer) ? layer : [layer];
      picture = picture.blend(top, ...how);
    }
    return picture;
  },
);
