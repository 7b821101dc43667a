const OUTPUTS = ['value', 'color', 'uv', 'center', 'size', 'gradient'];

// One channel of the result's size, which is over 0.5 in the shapes.
const regionShapes = filter('regionShapes', {
  inputs: ['source'],
  params: { level: 0.5 },
  cost: 1,
  glsl: `
    #include "color/luma.glsl"
    float pixel(vec2 uv) { return luma(source().rgb) * source().a - level + 0.5; }`,
});

const onGrid = { width: 'columns', height: 'rows', float: true };

// The costly part takes no parameter, so that all the outputs of one mask share it.
const regionBoxes = filter('regionBoxes', {
  inputs: ['shapes'],
  lets: { columns: 'width + (wrap != wrap_repeat)', rows: 'height + (wrap != wrap_repeat)' },
  passes: [
    onGrid,
    { ...onGrid, name: 'contours', repeat: 'ceil(log2(columns * rows + 1) / 3)' },
    onGrid,
    { ...onGrid, repeat: 2 },
    onGrid,
    {},
  ],
  alpha: 'data',
  cost: 100,
  glsl: '#include "_contours.glsl"',
});

const regionPaint = filter('regionPaint', {
  inputs: ['boxes'],
  params: { output: { options: OUTPUTS }, angle: { value: 0, period: 360 }, spread: 0 },
  grey: 'output == output_value || output == output_gradient',
  alpha: [],
  // As a stage it is always stored, so that an exported shader gets its picture, and not the packed boxes.
  passes: [{}],
  cost: 4,
  glsl: `
    #include "hash/hash.glsl"
    #include "move/frame.glsl"
    #include "_packing.glsl"

    vec4 pixel(vec2 uv) {
      vec2 here = min(floor(fract(uv) * boxesSize), boxesSize - 1.0);
      vec4 box = texelFetch(boxesSampler, ivec2(here), 0);
      if (box.z == 0.0) return vec4(0.0, 0.0, 0.0, 1.0);
      vec2 corner = vec2(unpackPair(box.y)), size = vec2(unpackPair(box.z));
      vec2 offset = mod(here + 0.5 - corner, boxesSize) - 0.5 * size;
      vec4 random = hashVec4(hashBits(ivec3(unpackPair(box.w), seed), 0));
      // No area is as black as the rest, even in 8 bits.
      random.x = mix(1.0 / 255.0, 1.0, random.x);

      if (output == output_value) return vec4(random.xxx, 1.0);
      if (output == output_color) return vec4(random.xyz, 1.0);
      if (output == output_uv) return vec4(0.5 + offset / size, 0.0, 1.0);
      if (output == output_center) return vec4(fract((corner + 0.5 * size) / boxesSize), 0.0, 1.0);
      if (output == output_size) return vec4(size / boxesSize, 0.0, 1.0);
      // Where an area goes right round the picture, the slope rises and falls again, so that it tiles.
      if (wrap == wrap_repeat) offset = mix(offset, 0.5 * size - 2.0 * abs(offset), equal(size, boxesSize));
      vec2 uphill = frameHeading(angle + spread * (random.w - 0.5));
      return vec4(vec3(0.5 + dot(offset, uphill) / dot(size, abs(uphill))), 1.0);
    }`,
});

export default subroutine(
  'regions',
  {
    doc: 'Finds the connected white areas, across the borders too, and paints each by itself. Areas that touch only at a corner are apart. The rest is black.',
    example: "noise(6, 2).threshold().regions({ output: 'color' })",
    inputs: [{ name: 'source', doc: 'The shapes: light and opaque.' }],
    params: {
      output: {
        value: 'value',
        options: OUTPUTS,
        doc: "A random grey or colour for each area. As red and green: the position in its bounding box, or that box's centre or size, in uv. Or a slope from black to white across the box.",
      },
      angle: { value: 0, min: -180, max: 180, named: true, period: 360, doc: 'Where the slope rises to: 0 is right, and 90 down.' },
      spread: { value: 0, min: 0, max: 360, named: true, doc: "The range of the slopes' random turns." },
      level: { value: 0.5, min: 0, max: 1, named: true, doc: 'The luma at the edge of a shape.' },
    },
    tiles: true,
  },
  ({ source, output, angle, spread, level }) => {
    const boxes = regionBoxes(regionShapes(source, level, { hdr: false }), { hdr: true });
    return regionPaint(boxes, output, angle, spread, { hdr: false });
  },
);
