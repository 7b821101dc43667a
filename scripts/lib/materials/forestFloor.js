/**
 * A dry leaf with its tip up. `widths` is its outline from the stalk to the tip, and `cup` how far its sides curl up.
 * @type {(widths: number[], ribs: number, cup: number, seed: number) => Material}
 */
const leaf = (widths, ribs, cup, seed) => {
  const across = spot([0.5, 99], 0, 1).invert().gamma(2);
  const along = gradient('vertical').invert().subtract(across.multiply(0.25));
  const crumple = noise(3, 6, 0.45, { seed });
  const inward = along.curves(...widths, { interpolation: 'catmull-rom' }).subtract(across.mix(crumple, 0.06));
  const rib = waves(ribs, { angle: 90, shape: 'triangle' }).dirWarp(across, 0.55, -90);
  const veins = rib.smoothstep(0.3, 0.05).multiply(0.6).max(across.smoothstep(0.04, 0.012));
  const relief = across.multiply(cup).add(rib.multiply(0.006)).add(crumple.multiply(0.09));
  const bent = merge(relief, veins, inward.smoothstep(0, 0.004)).warp(curlNoise(2, 3, 0.4, { seed }), 0.13, { wrap: 'clamp' });
  return material({ albedo: crumple.remap(0.7, 1).mix(0.56, bent.channel('g')).mask(bent.channel('b')), height: bent.channel('r') });
};

export default subroutine(
  'forestFloor',
  {
    doc: 'Fallen beech and oak leaves, rotting into dark soil, with twigs and moss.',
    example: 'materials.forestFloor()',
    params: {
      leaves: { type: 'int', value: 800, min: 0, max: 3000, doc: 'How many leaves.' },
      size: { value: 0.125, min: 0.05, max: 0.3, perPixel: false, doc: 'The length of the largest.' },
      colors: { type: 'gradient', value: ['#5a483a', '#765c46', '#946a46', '#8c7862', '#a87c50', '#805c3c', '#b09470', '#c4ac84'], doc: 'The colours of the leaves.' },
      twigs: { type: 'int', value: 45, min: 0, max: 200, doc: 'How many twigs.' },
      moss: { value: 0.4, min: 0, max: 1, doc: 'How much of the soil is green.' },
    },
    tiles: true,
  },
  ({ leaves, size, colors, twigs, moss }) => {
    const hummocks = noise(3, 6, 0.5, { seed: 1 }).as('hummocks');
    const rot = grunge('mottle', 0.9, 9, { seed: 2 });
    const crumbs = noise(150, 6, 0.75, { seed: 3 });
    const green = hummocks.mix(rot, 0.45).mix(moss, 0.3).smoothstep(0.49, 0.56);
    const ground = hummocks.remap(0.28, 0.46);
    const soil = material({
      albedo: rot.colorize('#241c14', '#584838').mix(rot.colorize('#2c341c', '#5c6034'), green).blend(crumbs.contrast(2), 'overlay', 0.55),
      height: ground.add(crumbs.multiply(0.025)).add(green.multiply(0.015)),
    });

    const beech = [0.05, 0.06, 0.38, 0.52, 0.54, 0.48, 0.36, 0.22, 0.09, 0];
    const oak = [0.05, 0.05, 0.07, 0.22, 0.16, 0.36, 0.38, 0.25, 0.48, 0.52, 0.32, 0.46, 0.46, 0.25, 0.28, 0.18, 0];
    const narrow = beech.map((width) => width * 0.7);
    const kinds = [leaf(beech, 10, 0.1, 4), leaf(narrow, 9, 0.22, 5), leaf(beech, 9, 0.02, 6), leaf(oak, 7, 0.08, 7)];

    // Each layer lies on the last. The new leaves are stiff, so they don't follow it.
    const shreds = scatter(kinds, 3500, 0.04, {
      ground: soil, tint: ['#30261c', '#54402e', '#7c6248'], drape: 0, tilt: 0.05, variation: 0.8, stretch: 0.6, sink: 0.03, density: green.remap(1, 0.45), seed: 8,
    });
    const fallen = scatter(kinds, leaves, size, {
      ground: shreds, tint: colors, drape: 0, lift: 0.2, tilt: 0.14, sink: 0.03, variation: 0.45, minDistance: 0.022, density: hummocks.smoothstep(0.8, 0.45), seed: 9,
    });
    const stick = spot([0.5, 0.011], 0, 0.4).warp(curlNoise(2, 3, 0.4, { seed: 10 }), 0.09, { wrap: 'clamp' });
    const twig = material({ albedo: rot.colorize('#30261e', '#988a78'), height: stick.multiply(0.03) });
    const floor = twig.scatter(twigs, 0.36, { ground: fallen, drape: 0, lift: 0.06, tilt: 0.25, variation: 0.8, seed: 11 });

    // What lies deeper has lain longer, and is darker and damper.
    const { id } = floor.masks;
    const blotches = rot.warp(id, 1, { filter: 'nearest' });
    const decay = floor.height.subtract(ground).smoothstep(0.24, 0.06).multiply(fallen.masks.blend);
    const albedo = floor.albedo.layers(
      [blotches, 'overlay', 0.4],
      ['#403028', 'multiply', blotches.smoothstep(0.36, 0.26).multiply(0.6)],
      ['#70665e', 'multiply', decay],
      [floor.height.ambientOcclusion(1, 0.012), 'multiply', 0.7],
    );
    return material({
      albedo,
      height: floor.height,
      // A leaf is thin, so the step at its edge is no wall that could catch the light.
      normal: floor.height.normalMap().mix([0.5, 0.5, 1], id.edges(40, 0.001)),
      roughness: blotches.remap(0.45, 0.85).mix(0.95, fallen.masks.blend.invert()),
      masks: { id, leaves: fallen.masks.blend, twigs: floor.masks.blend, moss: green },
    });
  },
);
