export default subroutine(
  'pad',
  {
    doc: "Spreads all maps from the visible pixels to those where the albedo is transparent, so that a cut-out's edges keep their colour and their relief in a game.",
    example: "material({ albedo: solid('teal').mask(circle(0.4)), height: circle(0.4, 0.3) }).pad(0.05)",
    inputs: [{ name: 'source', type: 'material' }],
    params: {
      radius: { value: 1, min: 0, max: 1, perPixel: false, doc: 'How far they spread. From 1 up they fill the picture.' },
    },
    tiles: true,
  },
  ({ source, radius }) => source.map((texture) => texture.pad(radius, { shape: source.albedo })),
);
