const unsharpMask = filter('unsharpMask', {
  inputs: ['sharp', 'soft'],
  params: { amount: 1 },
  keepsGrey: true,
  cost: 1,
  glsl: `vec4 pixel(vec2 uv) { return vec4(mix(sharp().rgb, soft().rgb, -amount), sharp().a); }`,
});

export default subroutine(
  'sharpen',
  {
    doc: 'Strengthens fine detail, by adding again what a blur would take away.',
    example: "noise(4, 6).colorize('sunset').sharpen(4, 0.01)",
    inputs: ['source'],
    params: {
      amount: { value: 1, min: 0, max: 8, doc: 'At 1, the detail is doubled.' },
      radius: { value: 0.003, min: 0, max: 0.05, doc: 'The size of the detail: the sigma of that blur.' },
    },
    tiles: true,
  },
  ({ source, amount, radius }) => unsharpMask(source, source.blur(radius), amount),
);
