export default subroutine(
  'tiles',
  {
    doc: 'Glazed ceramic tiles, set by hand, so that each catches the light at its own angle.',
    example: 'materials.tiles()',
    params: {
      count: { type: 'count', value: 10, min: 2, max: 24, doc: 'Tiles along the shorter side.' },
      color: { value: '#17808c', doc: 'The colour of the glaze.' },
      grout: { value: '#d9d4c7', doc: 'The colour of the grout.' },
      variation: { value: 0.6, min: 0, max: 1, doc: 'How much the tiles differ in shade and tilt.' },
      gloss: { value: 0.9, min: 0, max: 1, doc: '0 is matt, and 1 is like glass.' },
      shape: {
        value: 'square',
        options: ['square', 'diamond', 'octagon', 'triangle', 'scale'],
        named: true,
        doc: 'The shape of a tile.',
      },
    },
    tiles: true,
  },
  ({ count, color, grout, variation, gloss, shape }) => {
    const layout = { gap: 0.06, bevel: 0.09, corner: 0.05, variation: 0 };
    const inward = tiles(count, shape, layout);
    const lot = tiles(count, shape, { ...layout, output: 'color' });
    const within = tiles(count, shape, { ...layout, output: 'uv' });

    // The glaze pools differently on each tile, and runs thin over its edges, where the clay shows through.
    const pools = noise(10, 4, 0.45, { seed: 1 }).warp(lot, 1).as('pools');
    const sand = noise(200, 2, 0.8, { seed: 2 }).as('sand');
    const isTile = tiles(count, shape, { ...layout, output: 'mask' });
    const thin = inward.smoothstep(0.9, 0.1);

    const batch = lot.channel('r').colorize([0, '#404c70'], [0.35, '#70747e'], [0.75, '#8c8a84'], [1, '#b8b0a8']);
    const glaze = solid(color).layers(
      [batch, 'hard-light', variation],
      [pools.contrast(1.8), 'overlay', 0.16],
      ['#e8e4d4', 'overlay', thin.multiply(0.55)],
    );

    const slant = (axis, pick) => within.channel(axis).mix(within.channel(axis).invert(), lot.channel(pick));
    const tilt = solid(0.5).mix(slant('r', 'g').mix(slant('g', 'b')), variation);
    const top = tilt.remap(0.42, 0.58).add(pools.multiply(0.04));
    const shoulder = inward.invert().gamma(0.4).invert();

    return material({
      albedo: solid(grout).blend(sand, 'hard-light', 0.45).mix(glaze, isTile),
      height: sand.remap(0.465, 0.475).mix(top, shoulder),
      roughness: solid(0.92).mix(pools.remap(0.6, 0.8).mix(0.03, gloss), isTile),
      masks: { id: lot.channel('r'), joints: isTile.invert() },
    });
  },
);
