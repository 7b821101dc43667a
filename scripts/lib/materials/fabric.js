export default subroutine(
  'fabric',
  {
    doc: 'Woollen cloth, woven thread by thread into a plaid, with stray fibres and soft folds.',
    example: 'materials.fabric()',
    params: {
      threads: { type: 'count', value: 96, min: 24, max: 192, doc: 'Threads along the shorter side.' },
      color: { value: '#b5322c', doc: 'The colour of the ground.' },
      band: { value: '#1d3348', doc: 'The colour of the broad bands.' },
      pinstripe: { value: '#ead9b0', doc: 'The colour of the thin lines.' },
      checks: { type: 'int', value: 2, min: 0, max: 8, doc: 'Checks along the shorter side. 0 gives plain cloth.' },
      pattern: { value: 'twill', options: ['plain', 'twill', 'basket', 'satin', 'chevron'], named: true, doc: 'The weave.' },
      fuzz: { value: 0.5, min: 0, max: 1, named: true, doc: 'How much the stray fibres show.' },
    },
    tiles: true,
  },
  ({ threads, color, band, pinstripe, checks, pattern, fuzz }) => {
    const loom = { pattern, gap: 0.1 };
    const relief = weave(threads, loom);
    const isUpright = weave(threads, { ...loom, output: 'direction' });
    const dyeLot = weave(threads, { ...loom, output: 'value' });

    // A plaid is one order of colours, used for the upright threads and for the level ones alike.
    /** @param {number} angle */
    const sett = (angle) => {
      const across = waves(checks, { angle, shape: 'triangle' });
      const isBand = across.curves([0, 0], [9 / 24, 1], [11 / 24, 0], [13 / 24, 1], [23 / 24, 0], { interpolation: 'step' });
      const isLine = across.curves([0, 1], [1 / 24, 0], [23 / 24, 0.5], { interpolation: 'step' });
      return solid(color).mix(band, isBand).mix(pinstripe, isLine);
    };
    // A solid is clamped to 1, so as a mask it asks whether there are any checks.
    const yarn = solid(color).mix(sett(90).mix(sett(0), isUpright), solid(checks));
    const fibres = noise([48, 360], 2, { seed: 1 }).mix(noise([360, 48], 2, { seed: 2 }), isUpright);

    const cloth = yarn.layers([fibres.contrast(2), 'overlay', 0.5], [dyeLot, 'overlay', 0.2], [relief.remap(0.45, 1.1), 'multiply']);

    // No cloth lies quite straight.
    const slack = curlNoise(5, 4, 0.6, { seed: 3 }).as('slack');
    const strays = scratches(1500, 0.035, { thickness: 0.001, bend: 1, seed: 4 }).as('strays').multiply(fuzz);
    const folds = noise([2, 3], 2, 0.4, { seed: 5 }).as('folds');

    return material({
      albedo: cloth.warp(slack, 0.008).blend('#a89888', 'screen', strays.multiply(0.7)),
      height: relief.mix(fibres, 0.25).warp(slack, 0.008).remap(0.37, 0.41).add(folds.multiply(0.22)),
      roughness: fibres.remap(0.8, 1),
      masks: { id: dyeLot.warp(slack, 0.008), joints: weave(threads, { ...loom, output: 'mask' }).invert().warp(slack, 0.008), strays },
    });
  },
);
