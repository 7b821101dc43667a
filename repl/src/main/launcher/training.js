// The launcher renders this once after a build, and archives the classes that it loads. So it uses a bit of everything.
const bands = filter('bands', {
  inputs: ['source'],
  params: { steps: 4 },
  glsl: `vec4 pixel(vec2 uv) { return floor(source() * steps) / steps; }`,
});

const layers = [2, 3].map((scale, seed) => noise(scale, 2, { seed }).as(`layer${seed}`));
let height = cells(knob('count', 4));
for (const layer of layers) {
  height = height.mix(layer, (t) => 0.5 + Math.sin(t) * Math.random());
}

export const picture = bands(height.with({ 'layer0.seed': 5 }))
  .colorize('#123', 'gold')
  .rotate(lfo().range(0, 90))
  .blur(0.1);
export const { normal } = material({ height: text('a') });
