// The effects of `weather`. Each takes a surface and an amount, and gives the surface with its own mask filled.
import { patchiness } from '../relief/_prominence.js';

/**
 * A material's maps but for the normals and the ao, which follow from them at the end.
 * `buried` is white where something thick hides the material's own fine relief.
 * @typedef {Record<'albedo' | 'height' | 'roughness' | 'metallic' | 'emission' | 'buried', Texture>} Layers
 * @typedef {Layers & { masks: Record<string, Texture> }} Surface
 * @typedef {(surface: Surface, amount: Varying, color: Input) => Surface} Effect
 */

const grain = () => noise(110, 4, 1.15, { seed: 7002 });

/**
 * White where a surface lies below its surroundings, black where it stands out, and grey where it is flat.
 * @type {(height: Texture) => Texture}
 */
const lowness = (height) => height.blur(0.015).mix(height.invert(), 0.5).smoothstep(0.475, 0.525);

/**
 * Spreads from where the likelihood is highest: over nothing at an amount of 0, and over all at 1.
 * @type {(likelihood: Texture, amount: Varying, softness: number) => Texture}
 */
const spread = (likelihood, amount, softness) => likelihood.mix(amount, 0.5).smoothstep(0.5, 0.5 + softness);

/**
 * Changes some of the maps where the mask is white, and adds it to the mask of the given name.
 * What is cut out of the albedo stays cut out.
 * @type {(surface: Surface, mask: Texture, changes: Partial<Record<keyof Layers, Input>>, maskName?: string) => Surface}
 */
function cover(surface, mask, changes, maskName) {
  const covered = { ...surface, masks: { ...surface.masks } };
  if (maskName) covered.masks[maskName] = mask.max(surface.masks[maskName]);
  for (const name of /** @type {(keyof Layers)[]} */ (Object.keys(changes))) {
    const change = changes[name] ?? 0;
    covered[name] = surface[name].mix(name === 'albedo' ? surface.albedo.multiply(0).add(change) : change, mask);
  }
  return covered;
}

/** @type {Effect} */
export function wear(surface, amount) {
  const { albedo, height, metallic, roughness } = surface;
  const scuffs = scratches(260, 0.16, { thickness: 0.002, seed: 7003 }).multiply(patchiness()).multiply(amount).smoothstep(0.02, 0.25);
  const worn = height.edgeWear(solid(amount).multiply(0.9)).max(scuffs.multiply(0.7));
  // A chip shows pale, dull stone, while rubbing polishes metal.
  return cover(surface, worn, {
    albedo: albedo.mix(grain().colorize('#9c948a', '#e4ded2'), 0.45),
    height: height.mix(height.blur(0.005).min(height), 0.7).subtract(grain().multiply(0.018)),
    roughness: roughness.max(0.8).mix(0.22, metallic),
  }, 'wear');
}

/** @type {Effect} */
export function rust(surface, amount) {
  const { albedo, height, metallic, roughness } = surface;
  const flakes = patchiness().flip();
  const damp = patchiness().mix(noise(3, 5, 0.6, { seed: 7004 })).levels(0.3, 0.75);
  const likelihood = damp.mix(lowness(height), 0.25).multiply(metallic.remap(0.85, 1));
  const eaten = spread(likelihood, amount, 0.015);
  const bloom = spread(likelihood.multiply(1.2).min(1), amount, 0.1).multiply(0.6);
  const runs = eaten.multiply(flakes.remap(0.3, 1)).streak(0.35, 90, { falloff: 2, variation: 0.9, seed: 7005 });
  const stained = cover(surface, runs.max(bloom), {
    albedo: albedo.multiply('#d8a070').mix('#88542c', 0.4),
    roughness: roughness.max(0.6),
    metallic: metallic.multiply(0.5),
  });
  return cover(stained, eaten, {
    albedo: flakes.mix(grain(), 0.45).colorize([0.28, '#2c1c18'], [0.45, '#523224'], [0.58, '#74462c'], [0.75, '#a06c3c']),
    height: height.add(flakes.mix(grain()).multiply(0.024)).subtract(0.01),
    roughness: grain().remap(0.75, 1),
    metallic: 0,
    emission: 0,
  }, 'rust');
}

/** @type {Effect} */
export function dirt(surface, amount, color) {
  const { albedo, height } = surface;
  const packed = height.cavityDirt(amount);
  const soiled = packed.multiply(0.85).blend(grunge('dirt', solid(amount).multiply(0.7), 3, { seed: 7006 }), 'screen', 0.7);
  return cover(surface, soiled, {
    albedo: mix(color, albedo.multiply(color), 0.25).blend(grain().contrast(2), 'overlay', 0.5),
    height: height.mix(height.blur(0.015).max(height), 0.3).add(grain().multiply(0.006)),
    roughness: 0.95,
    metallic: 0,
    emission: 0,
  }, 'dirt');
}

/** @type {Effect} */
export function leaks(surface, amount) {
  const { albedo, height, metallic, roughness } = surface;
  const curtains = grunge('leaks', amount, 4, { seed: 7007 });
  // Water also gathers under every ledge, and runs on from there.
  const ledges = height.blur(0.003).facing(90).multiply(patchiness().smoothstep(0.45, 0.75)).multiply(amount);
  const stained = curtains.blend(ledges.streak(0.2, 90, { falloff: 2, variation: 0.9, seed: 7008 }), 'screen', 0.7);
  const limed = cover(surface, curtains.flip().smoothstep(0.35, 1).multiply(0.4), { albedo: '#d4d0c4', roughness: 0.9, metallic: 0 });
  return cover(limed, stained, {
    albedo: albedo.multiply('#4c4a40').add(0.03),
    roughness: roughness.mix(0.7, 0.7),
    metallic: metallic.multiply(0.4),
  }, 'leaks');
}

/** @type {Effect} */
export function moss(surface, amount, color) {
  const { albedo, height } = surface;
  const tufts = noise(64, 4, 1, { seed: 7009 });
  const damp = noise(3, 5, 0.6, { seed: 7010 }).mix(patchiness().flip('vertical'), 0.4).mix(tufts, 0.25).levels(0.33, 0.67);
  const likelihood = damp.mix(lowness(height).max(height.blur(0.003).facing(-90)), 0.35).multiply(0.92);
  const grown = spread(likelihood, amount, 0.03);
  const thickness = spread(likelihood, amount, 0.16);
  // A film of algae goes ahead of the cushions.
  const film = spread(likelihood.multiply(1.3).min(1), amount, 0.15).multiply(0.6);
  const greened = cover(surface, film, { albedo: albedo.multiply('#a0b070').mix(color, 0.3) });
  const shades = tufts.mix(damp.flip(), 0.2).mix(thickness, 0.12).colorize([0.25, '#585050'], [0.5, '#808080'], [0.75, '#aaa288']);
  return cover(greened, grown, {
    albedo: solid(color).blend(shades, 'hard-light').blend(grain().contrast(2), 'overlay', 0.5),
    height: height.mix(height.blur(0.015).max(height), thickness.multiply(0.7)).add(tufts.multiply(thickness.remap(0.012, 0.04))),
    roughness: 0.95,
    metallic: 0,
    emission: 0,
    buried: 1,
  }, 'moss');
}

/** @type {Effect} */
export function wet(surface, amount) {
  const { albedo, height, metallic, roughness } = surface;
  const uneven = noise(3, 5, 0.5, { seed: 7011 });
  const soaked = spread(uneven.mix(patchiness(), 0.3).mix(lowness(height), 0.2).levels(0.15, 0.6), amount, 0.2);
  // Water darkens what it can soak into: rough surfaces, and no metal.
  const porous = roughness.smoothstep(0.1, 0.7).multiply(metallic.invert());
  const damp = cover(surface, soaked, {
    albedo: albedo.mix(albedo.gamma(0.75).multiply(0.82), porous),
    roughness: roughness.multiply(0.4),
  }, 'wet');

  // From half way on, it also stands in the hollows, and rises to about the mean height.
  const flood = solid(amount).levels(0.5, 1);
  const level = height.blur(0.3).add(uneven.blur(0.015).multiply(0.18)).subtract(flood.remap(0.16, 0.075));
  const puddles = level.subtract(height).smoothstep(0, 0.006).multiply(flood.smoothstep(0, 0.1));
  return cover(damp, puddles, { albedo: damp.albedo.multiply(0.85), height: level, roughness: 0.04, buried: 1 }, 'puddles');
}

/** @type {Effect} */
export function snow(surface, amount) {
  const { height } = surface;
  const drifts = noise(4, 6, 0.55, { seed: 7012 });
  // It settles in hollows and on ledges first, with a dusting of single flakes around.
  const shelter = lowness(height).mix(height.blur(0.003).facing(-90), 0.4).levels(0, 0.7);
  const likelihood = drifts.levels(0.2, 0.8).mix(shelter, 0.4).mix(grain(), 0.3).levels(0.1, 0.85).remap(0.16, 1);
  const lying = spread(likelihood, amount, 0.08);
  const depth = spread(likelihood.blur(0.005), amount, 0.3);
  const blanket = height.blur(0.015).add(drifts.multiply(0.12).add(0.02).multiply(depth));
  return cover(surface, lying, {
    albedo: grain().colorize([0.2, '#dce6f2'], [0.7, '#f2f5f9']),
    height: height.max(blanket).add(grain().multiply(0.008)),
    roughness: grain().smoothstep(0.62, 0.7).remap(0.75, 0.2),
    metallic: 0,
    emission: 0,
    buried: 1,
  }, 'snow');
}
