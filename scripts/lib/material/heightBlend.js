import { blendMaterials } from './_blend.js';

// b rises by way of a sinking, and the other way round, so that either one alone keeps its own heights.
const higherSurface = filter('higherSurface', {
  inputs: ['heightA', 'heightB'],
  params: { amount: 0.5, softness: 0.02, mask: 1, wanted: { options: ['height', 'chosen'] } },
  cost: 2,
  glsl: `
    #include "color/luma.glsl"
    #include "color/range.glsl"

    float pixel(vec2 uv) {
      float a = luma(heightA().rgb), b = luma(heightB().rgb);
      float lift = (2.0 * amount - 1.0) * (1.0001 + 0.5 * softness);
      float chosen = rangeEdge(b - a, -lift, softness);
      float surface = mix(a - max(lift, 0.0), b + min(lift, 0.0), chosen);
      return wanted == wanted_chosen ? chosen * mask : mix(a, surface, mask);
    }`,
});

export default subroutine(
  'heightBlend',
  {
    doc: 'Shows whichever of two materials is higher, as sand fills the gaps between stones. `masks.blend` is white where that is b.',
    example: "material({ albedo: 'grey', height: cells(6).invert() }).heightBlend(material({ albedo: 'tan' }))",
    inputs: [
      { name: 'a', type: 'material', doc: 'The first material.' },
      { name: 'b', type: 'material', doc: 'The second material.' },
    ],
    params: {
      amount: {
        value: 0.5,
        min: 0,
        max: 1,
        doc: 'At 0.5 the heights compare as they are. Each 0.01 more raises b by 0.02 against a, so 0 shows only a, and 1 only b.',
      },
      softness: { value: 0.02, min: 0, max: 0.5, doc: 'The range of heights over which the two mix.' },
      mask: { value: 1, min: 0, max: 1, doc: 'Where this is black, a stays as it is.' },
    },
    tiles: true,
  },
  ({ a, b, ...how }) => {
    const chosen = higherSurface(a.height, b.height, { ...how, wanted: 'chosen' });
    const height = higherSurface(a.height, b.height, { ...how, wanted: 'height' });
    const blended = blendMaterials(a, b, chosen, height);
    // A hollow that has been filled loses its shade, and what stands out of the other material casts its own.
    const shadeBefore = a.height.ambientOcclusion().mix(b.height.ambientOcclusion(), chosen);
    const ao = blended.ao.multiply(height.ambientOcclusion(), { hdr: true }).divide(shadeBefore, { hdr: false });
    return { ...blended, ao };
  },
);
