// Red is the padding, which falls to 0 in each seam; green is the thread, and blue its holes.
const sewing = filter('sewing', {
  params: { panels: { type: 'count', value: 2 }, stitches: { type: 'count', value: 36 } },
  cost: 4,
  glsl: `
    #include "move/frame.glsl"

    vec4 pixel(vec2 uv) {
      vec2 extent = frameExtent(resolution);
      float below = (fract(uv.y * panels.y) - 0.5) * extent.y / panels.y;
      float pitch = extent.x / stitches.x;
      vec2 inStitch = vec2((fract(uv.x * stitches.x) - 0.5) * pitch, below - sign(below) * 0.022);
      vec2 alongThread = frameTurn(inStitch, 9.0) / vec2(0.43 * pitch, 0.0036);
      float thread = sqrt(max(1.0 - pow(abs(alongThread.x), 4.0) - alongThread.y * alongThread.y, 0.0));
      float hole = 1.0 - smoothstep(0.001, 0.006, length(vec2(0.5 * pitch - abs(inStitch.x), inStitch.y)));
      float padding = (1.0 - exp(-abs(below) / 0.005)) * (1.0 - 0.45 * exp(-abs(inStitch.y) / 0.012));
      return vec4(padding, thread, hole, 1.0);
    }`,
});

export default subroutine(
  'leather',
  {
    doc: 'Pebbled, creased hide, sewn from panels, and rubbed lighter where it stands out.',
    example: 'materials.leather()',
    params: {
      color: { value: '#6b3d24', doc: 'The colour of the dye.' },
      grain: { type: 'count', value: 96, min: 20, max: 160, doc: 'Pebbles of grain along the shorter side.' },
      wear: { value: 0.5, min: 0, max: 1, doc: 'Creases and rubbed patches.' },
      panels: { type: 'int', value: 2, min: 0, max: 8, doc: 'Seams along the shorter side. 0 gives plain hide.' },
      thread: { value: '#dcc59a', named: true, doc: 'The colour of the stitches.' },
    },
    tiles: true,
  },
  ({ color, grain, wear, panels, thread }) => {
    // A solid is clamped to 1, so as a mask it asks whether there are any panels.
    const seams = solid([1, 0, 0]).mix(sewing(panels), solid(panels));
    const { r: padding, g: stitches, b: holes } = seams.split();

    const stretch = curlNoise(14, 3, 0.7, { seed: 1 });
    const pebbles = cells(grain, { output: 'edge', corner: 0.3, seed: 2 }).as('pebbles').levels(0, 0.55, 1.8).warp(stretch, 0.008);
    const patina = noise(4, 7, 0.62, { seed: 3 }).as('patina');
    const creases = cells([9, 20], { output: 'edge', seed: 4 })
      .as('creases')
      .smoothstep(0.14, 0)
      .warp(stretch, 0.016)
      .multiply(patina.smoothstep(0.35, 0.65))
      .multiply(wear);
    const rubbed = patina.smoothstep(0.42, 0.75).multiply(pebbles.remap(0.4, 1)).multiply(wear);

    const hide = solid(color).layers(
      [patina.contrast(1.5), 'overlay', 0.25],
      ['#f0c088', 'overlay', rubbed.multiply(0.7)],
      [pebbles.remap(0.68, 1), 'multiply'],
      [padding.remap(0.3, 1), 'multiply'],
      ['#1a0d06', 'normal', holes.max(creases.multiply(0.55))],
    );
    const isThread = stitches.smoothstep(0, 0.4);

    const swell = noise([3, 5], 2, { seed: 5 }).remap(0.36, 0.46).add(padding.multiply(0.1));
    return material({
      albedo: hide.mix(solid(thread).multiply(stitches.remap(0.55, 1)), isThread),
      height: swell
        .add(pebbles.multiply(0.005))
        .subtract(creases.multiply(0.012))
        .subtract(holes.multiply(0.02))
        .add(stitches.multiply(0.03)),
      roughness: pebbles.remap(0.55, 0.37).subtract(rubbed.multiply(0.15)).mix(0.85, isThread),
      masks: { joints: padding.smoothstep(0.4, 0.1), stitches: isThread, creases, wear: rubbed },
    });
  },
);
