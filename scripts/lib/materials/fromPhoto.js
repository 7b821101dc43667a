// Reads brightness as the slope towards a light: what is lighter than its surroundings leans that way.
const normalsFromShading = filter('normalsFromShading', {
  inputs: ['shading'],
  params: { angle: { value: 0, period: 360 } },
  alpha: [],
  cost: 2,
  glsl: `
    #include "move/frame.glsl"
    #include "relief/normal.glsl"

    vec4 pixel(vec2 uv) { return normalOfLean((shading().r - 0.5) * 4.0 * frameHeading(-angle)); }`,
});

export default subroutine(
  'fromPhoto',
  {
    doc: 'Makes a material of a photo that was taken head on: it evens out the light, cuts the picture to tile, and guesses the relief.',
    example: "materials.fromPhoto(cells(9, { output: 'edge' }).zoom(1.2).colorize([0, '#321'], [0.2, '#b98']))",
    inputs: [{ name: 'image', doc: "The photo, as in image('wall.jpg'). Straighten it first with `perspective`." }],
    params: {
      depth: { value: 0.5, min: -1, max: 1, doc: 'How deep the dark parts lie. Below 0 the light ones do, as pale mortar does.' },
      size: { value: 0.05, min: 0.005, max: 0.2, doc: 'The size of the largest bumps. What is larger is taken for colour.' },
      roughness: { value: 0.75, min: 0, max: 1, doc: 'The mean roughness. Hollows get more.' },
      equalize: { value: 0.08, min: 0.01, max: 1, named: true, doc: 'The radius of `equalize`: changes of light and colour that are larger go.' },
      overlap: { value: 0.25, min: 0, max: 0.5, named: true, perPixel: false, doc: 'As for `makeTileable`. Give 0 for a photo that tiles already.' },
      shading: { value: 0, min: 0, max: 1, named: true, doc: 'At 1, light and dark are read as slopes in a light from one side, and not as heights.' },
      light: { value: -90, min: -180, max: 180, named: true, doc: 'Where that light came from, in degrees: 0 is the right, and -90 the top.' },
    },
    tiles: true,
  },
  ({ image, depth, size, roughness, equalize, overlap, shading, light }) => {
    const even = image.equalize(equalize, { color: 1 });
    const albedo = overlap === 0 ? even : even.makeTileable(overlap, { mode: 'cut', feather: 0.03 });

    // Whatever the photo's contrast is, its detail is made to stray from middle grey by 0.1 on average.
    const signed = albedo.grey().highpass(size).subtract(0.5, { hdr: true });
    const detail = signed.divide(signed.abs().blur(100).max(0.01)).multiply(0.1).add(0.5, { hdr: false });

    // A wide bump stands higher than a narrow one that is as light, or grain would turn into spikes.
    const asHeights = detail.blur(0.012).mix(detail.blur(0.003), 0.45).mix(detail, 0.08);
    const asSlopes = normalsFromShading(detail, light).normalToHeight().highpass(size);
    const relief = shading === 0 ? asHeights : asHeights.mix(asSlopes, shading);

    const height = relief.subtract(0.5, { hdr: true }).multiply(depth).add(0.5, { hdr: false });
    const hollows = height.highpass(0.015).invert();
    return material({
      albedo,
      height,
      roughness: hollows.subtract(0.5, { hdr: true }).multiply(3).add(roughness, { hdr: false }),
      masks: { joints: hollows.smoothstep(0.51, 0.53) },
    });
  },
);
