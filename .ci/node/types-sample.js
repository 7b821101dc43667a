// tsc checks this against the generated types: it must accept the working calls, and refuse each marked mistake.
const bands = filter('bands', {
  inputs: ['source'],
  params: { steps: { value: 4, min: 2 }, edge: { options: ['hard', 'soft'] } },
  glsl: `vec4 pixel(vec2 uv) { return floor(source() * steps) / steps; }`,
});
const pair = subroutine('pair', { inputs: ['base'], params: { gap: 0.1 } }, ({ base, gap }) => ({
  near: base.blur(gap),
  far: base.invert(),
}));

export const picture = bands(noise([2, 3], { basis: 'worley', seed: 2 }), 3)
  .bands({ edge: 'soft' })
  .pair()
  .near.mix(pair(cells()).far, (t) => Math.sin(t) * lfo(2))
  .colorize('navy', [0.5, [1, 0, 0]], { space: 'oklab' })
  .rotate(time.mul(3).smooth())
  .mix(material({ ...materials.rust(), roughness: 0.2 }).view({ shape: 'cube' }), midi.cc(1));

const shared = { basis: 'worley', wrap: 'clamp' };
export const variants = ['ridged', 'billow'].map((fractal) => noise({ ...shared, fractal }));

const darken = subroutine('darken', { inputs: [{ name: 'source', type: 'material' }] }, ({ source }) => ({
  ...source,
  albedo: source.albedo.multiply(source.masks.joints),
}));
export const wall = mix(darken(materials.bricks()).rotate(90), materials.tiles().darken(), noise())
  .heightBlend(zoom(materials.rock(), 2), { softness: 0.1 })
  .map((texture, name) => (name === 'normal' ? texture.flip({ normals: true }) : texture));

export function mistakes() {
  // @ts-expect-error: a method of textures only
  materials.rust().blur();
  // @ts-expect-error: a texture for a material
  materials.rust().mix(noise());
  // @ts-expect-error: no such operator
  nosie();
  // @ts-expect-error: no such method
  noise().blru();
  // @ts-expect-error: no such parameter
  noise({ octavs: 2 });
  // @ts-expect-error: no such option
  noise({ basis: 'perln' });
  // @ts-expect-error: a wrong type
  noise().blur('much');
  // @ts-expect-error: a count can't vary per pixel
  checker(noise());
  // @ts-expect-error: a missing input
  noise().mix();
  // @ts-expect-error: no such option of a script's own filter
  bands(noise(), { edge: 'blunt' });
  // @ts-expect-error: no such output of a script's own subroutine
  show(noise().pair().middle);
  // @ts-expect-error: no such map
  show(materials.rust().colour);
  // @ts-expect-error: no such method inside a body
  subroutine('wrong', { inputs: ['base'] }, ({ base }) => base.blru());
}
