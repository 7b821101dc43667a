const DIRECTIONS = ['horizontal', 'vertical'];

const orient = filter('orient', {
  inputs: ['source'],
  params: { direction: { options: DIRECTIONS } },
  keepsGrey: true,
  cost: 2,
  glsl: `vec4 pixel(vec2 uv) { return source(direction == direction_vertical ? uv.yx : uv); }`,
});

export default subroutine(
  'brushedMetal',
  {
    doc: 'Bare metal with the fine, parallel grooves that a wire brush leaves.',
    example: 'materials.brushedMetal()',
    params: {
      color: { value: '#d8dadd', doc: "The metal's colour: try '#e8c070' for brass, or '#f0a884' for copper." },
      roughness: { value: 0.34, min: 0, max: 1, doc: 'How blurred its reflections are.' },
      grain: { value: 0.6, min: 0, max: 1, doc: 'How deep the grooves are.' },
      wear: { value: 0.3, min: 0, max: 1, doc: 'Stray scratches and smudges.' },
      direction: { value: 'horizontal', options: DIRECTIONS, named: true, doc: 'The way the grooves run.' },
    },
    tiles: true,
  },
  ({ color, roughness, grain, wear, direction }) => {
    // Noise with few cells one way and hundreds the other is all streaks.
    const grooves = solid(0.5).mix(orient(noise([3, 170], 3, 1, { seed: 1 }).as('grooves'), direction).contrast(1.8), grain);
    const strokes = orient(noise([1, 14], 4, 0.8, { seed: 2 }).as('strokes'), direction);
    const smudges = noise(5, 5, 0.6, { seed: 3 }).as('smudges').smoothstep(0.45, 0.8).multiply(wear);
    const nicks = scratches(50, 0.3, { thickness: 0.0015, seed: 4 }).as('nicks').multiply(wear);

    return material({
      albedo: solid(color).multiply(grooves.mix(strokes, 0.35).remap(0.7, 1.15)).add(nicks.multiply(0.15)),
      height: grooves.mix(strokes, 0.6).remap(0.49, 0.51).subtract(nicks.multiply(0.004)),
      roughness: solid(roughness).blend(strokes.mix(grooves), 'overlay', 0.6).add(smudges.multiply(0.25)),
      metallic: 1,
      ao: 1,
      masks: { grooves, smudges, scratches: nicks },
    });
  },
);
