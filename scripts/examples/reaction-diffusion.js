// Two chemicals react and spread, and coral grows from a few drops.
// Gallery time: 3
filter('react', {
  doc: 'Steps of the Gray-Scott model. Red is the food that has been eaten, and green is what eats it.',
  inputs: ['state'],
  params: { feed: 0.05, kill: 0.062, steps: { type: 'int', value: 10 } },
  passes: 'steps',
  glsl: `
    vec4 pixel(vec2 uv) {
      // Four taps between pixels average all nine.
      vec2 d = 0.5 / resolution;
      vec4 around = previous(uv + d) + previous(uv - d) + previous(uv + vec2(d.x, -d.y)) + previous(uv - vec2(d.x, -d.y));
      vec2 here = previous().rg;
      vec2 spread = (around.rg / 4.0 - here) * vec2(0.8, 0.4);
      float eaten = (1.0 - here.r) * here.g * here.g;
      return vec4(here + spread + eaten - here * vec2(feed, feed + kill), 0.0, 1.0);
    }`,
});

const drops = circle().scatter(45, 0.06, { tint: [0.5, 0.3, 0] });
// Drops fall when nothing lives, so the coral also starts in the middle of a set.
const sow = (dish) => dish.max(drops.multiply(dish.channel('g').blur(1).threshold(0.002).invert()));
const feed = noise(2, 1, { evolve: time.mul(0.05) }).remap(0.026, 0.062);
const state = feedback((previous) => sow(previous).react(feed, knob('kill', 0.061, { min: 0.055, max: 0.066 }))).size(192);

const coral = solid(0).add(state.channel('g')).blur(0.002).levels(0, 0.36);
show(coral.shade({ strength: 0.2, color: coral.colorize('sunset'), ambient: 0.55, specular: 0.35 }));
