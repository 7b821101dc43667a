const detailOnGrey = filter('detailOnGrey', {
  inputs: ['sharp', 'soft'],
  keepsGrey: true,
  cost: 1,
  glsl: `vec4 pixel(vec2 uv) { return vec4(0.5 + sharp().rgb - soft().rgb, sharp().a); }`,
});

export default subroutine(
  'highpass',
  {
    doc: 'Keeps only the detail that a blur would take away, on middle grey.',
    example: "noise(3, 7).colorize('sunset').highpass(0.02).contrast(2)",
    inputs: ['source'],
    params: {
      radius: { value: 0.02, min: 0, max: 0.2, doc: 'The size of the largest detail: the sigma of that blur.' },
    },
    tiles: true,
  },
  ({ source, radius }) => detailOnGrey(source, source.blur(radius)),
);
