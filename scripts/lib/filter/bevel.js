const PROFILES = ['round', 'linear', 'smooth'];

const bevelProfile = filter('bevelProfile', {
  inputs: ['chamfer'],
  params: { profile: { options: PROFILES } },
  cost: 1,
  glsl: `
    float pixel(vec2 uv) {
      float inward = chamfer().r;
      if (profile == profile_round) return sqrt(max(inward * (2.0 - inward), 0.0));
      return profile == profile_smooth ? smoothstep(0.0, 1.0, inward) : inward;
    }`,
});

export default subroutine(
  'bevel',
  {
    doc: 'Turns flat shapes into heights that rise from their edges.',
    example: "text('Ag').bevel(0.03).shade()",
    inputs: [{ name: 'source', doc: 'The shapes: light and opaque.' }],
    params: {
      width: { value: 0.03, min: 0.001, max: 0.3, doc: 'How far in from the edge the top is reached.' },
      profile: { value: 'round', options: PROFILES, doc: 'A quarter circle, a chamfer, or an S.' },
    },
    tiles: true,
  },
  ({ source, width, profile }) => bevelProfile(source.distanceField(width, 'inside'), profile),
);
