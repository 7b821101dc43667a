export default subroutine(
  'material',
  {
    doc: 'Groups the seven maps of a surface. Normal and ao are derived from height when left out, and the rest have defaults.',
    example: "material({ albedo: '#c8702c', height: cells(8).invert(), roughness: 0.3 })",
    inputs: [
      { name: 'albedo', value: '#cccccc', doc: 'The colour, in sRGB.' },
      { name: 'normal', value: null, doc: 'Tangent-space normals, with green up.' },
      { name: 'height', value: null, doc: '0.5 is the surface at rest. White is a tenth of the shorter side above black.' },
      { name: 'roughness', value: 0.6, doc: '0 is a mirror, and 1 is chalk.' },
      { name: 'metallic', value: 0, doc: '1 on bare metal, and 0 elsewhere.' },
      { name: 'ao', value: null, doc: 'Ambient occlusion: dark where little light gets in.' },
      { name: 'emission', value: '#000000', doc: 'The light that it gives off, in sRGB. It may be HDR.' },
    ],
    params: {
      masks: { value: {}, named: true, doc: 'Named helpers, as in { id, joints }. They move and mix with the maps, but are not among them.' },
    },
    tiles: true,
  },
  ({ albedo, normal, height, roughness, metallic, ao, emission, masks }) => {
    if (typeof masks !== 'object' || masks === null || Array.isArray(masks) || typeof masks.stats === 'function') {
      throw new Error("material: 'masks' needs an object that names each texture, as in { joints: t }");
    }
    return {
      albedo,
      normal: normal ?? height?.normalMap() ?? solid([0.5, 0.5, 1]),
      height: height ?? solid(0.5),
      roughness,
      metallic,
      ao: ao ?? height?.ambientOcclusion() ?? solid(1),
      emission,
      masks,
    };
  },
);
