// What a normal map has beyond the slopes of its own heights is detail, which is carried over to the new heights.
const mixNormals = filter('mixNormals', {
  inputs: ['ofHeight', 'normalA', 'ofHeightA', 'normalB', 'ofHeightB'],
  params: { amount: 0.5 },
  defaults: { hdr: false },
  alpha: [],
  cost: 4,
  glsl: `
    #include "relief/normal.glsl"

    vec4 pixel(vec2 uv) {
      vec2 detailA = normalLean(normalA()) - normalLean(ofHeightA());
      vec2 detailB = normalLean(normalB()) - normalLean(ofHeightB());
      return normalOfLean(normalLean(ofHeight()) + mix(detailA, detailB, amount));
    }`,
});

/**
 * Shows b where `chosen` is white, on a surface of the given heights. A mask that only one side has is black on the other.
 * @type {(a: Material, b: Material, chosen: Varying, height: Texture) => Maps & { masks: Record<string, Input> }}
 */
export const blendMaterials = (a, b, chosen, height) => {
  const names = Object.keys({ ...a.masks, ...b.masks });
  const masks = Object.fromEntries(names.map((name) => [name, mix(a.masks[name] ?? 0, b.masks[name] ?? 0, chosen)]));
  const others = new Map(Object.entries(b));
  const maps = a.map((texture, name) => texture.mix(others.get(name) ?? texture, chosen));
  const normal = mixNormals(height.normalMap(), a.normal, a.height.normalMap(), b.normal, b.height.normalMap(), chosen);
  return { ...b, ...maps, height, normal, masks: { ...masks, blend: chosen } };
};
