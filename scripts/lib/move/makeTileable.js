import { cutSeams } from './_seams.js';

// Extends the filter of this name, which is the fade.
export default subroutine(
  'makeTileable',
  {
    doc: 'Makes any picture tile, by covering its borders with copies of its inside. The middle stays as it is.',
    example: "noise(6).rotate(30).colorize('forest').makeTileable().repeat(2)",
    inputs: [
      'source',
      { name: 'guide', value: null, doc: "The picture that a cut follows: the source, or a material's albedo, unless given. One guide cuts all maps alike." },
    ],
    params: {
      overlap: { value: 0.25, min: 0.01, max: 0.5, doc: 'How far in from each border the fade, or the cut, may reach.' },
      mode: {
        value: 'fade',
        options: ['fade', 'cut'],
        named: true,
        doc: 'Fades into a copy that is shifted by half, or cuts to the copy that fits best, along the path where the two differ least.',
      },
      feather: { value: 0, min: 0, max: 0.1, named: true, perPixel: false, doc: 'Softens a cut by this much where its two sides are nearly alike.' },
    },
    moves: true,
    tiles: true,
  },
  ({ source, guide, overlap, mode, feather }) => {
    if (typeof mode !== 'string') throw new Error("makeTileable: 'mode' can't move, so it takes no signal or function");
    return mode === 'cut' ? cutSeams(source, guide ?? source, overlap, feather) : source.makeTileable(overlap);
  },
);
