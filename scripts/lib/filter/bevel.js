const SEGMENTS = 32;

/** Points on a quarter circle, evenly spaced by angle so that its steep foot is as exact as its top. */
const quarterCircle = Array.from({ length: SEGMENTS + 1 }, (_, index) => {
  const angle = (index / SEGMENTS) * (Math.PI / 2);
  return [1 - Math.cos(angle), Math.sin(angle)];
});

export default subroutine(
  'bevel',
  {
    doc: 'Turns flat shapes into heights that rise from their edges.',
    example: "text('Ag').bevel(0.03).shade()",
    inputs: [{ name: 'source', doc: 'The shapes: light and opaque.' }],
    params: {
      width: { value: 0.03, min: 0.001, max: 0.3, perPixel: false, doc: 'How far in from the edge the top is reached.' },
      profile: { value: 'round', options: ['round', 'linear', 'smooth'], doc: 'A quarter circle, a chamfer, or an S.' },
    },
    tiles: true,
  },
  ({ source, width, profile }) => {
    const chamfer = source.distanceField(width, 'inside');
    if (profile === 'round') return chamfer.curves(...quarterCircle);
    return profile === 'smooth' ? chamfer.smoothstep(0, 1) : chamfer;
  },
);
