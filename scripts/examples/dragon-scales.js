// Iridescent scales, as a metal material.
const layout = { gap: 0.02, bevel: 0.14, variation: 0 };
const within = tiles(7, 'scale', { ...layout, output: 'uv' });
const lot = tiles(7, 'scale', { ...layout, output: 'value' });
const keel = within.channel('r').curves([0, 0], [0.5, 1], [1, 0]);
const rise = within.channel('g').mix(keel, 0.25).multiply(tiles(7, 'scale', layout));
const sheen = rise.mix(lot, 0.25).mix(noise(3, 3), 0.3).levels(0.15, 0.75);

export default material({
  albedo: sheen.colorize('#1a0b38', '#27308f', '#0f8f9c', '#3fd08a', '#f2dc6b'),
  height: rise.remap(0.35, 0.65).add(noise([160, 20], 2).multiply(0.005)),
  roughness: noise(20).remap(0.2, 0.45),
  metallic: 0.85,
});
