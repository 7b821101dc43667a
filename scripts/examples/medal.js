// A gold medal on velvet: flat shapes, bevelled into one height map and lit as a material.
const disc = circle(0.45);
const beads = circle(0.011).translate(0, -0.375).kaleid(56);
const rays = stripes([40, 1], { softness: 0.01 }).polar().multiply(circle(0.33));
const emblem = star(5, 0.3, 0.58).bevel(0.12, 'linear');

const relief = disc.bevel(0.012).multiply(0.3)
  .add(ring(0.425, 0.036).bevel(0.014).multiply(0.12))
  .add(ring(0.338, 0.01).max(beads).bevel(0.01).multiply(0.08))
  .add(rays.multiply(0.015).max(emblem.multiply(0.5)));

const tarnish = relief.ambientOcclusion(2, 0.03);
const nap = noise(6, 7, 0.7);

export const medal = material({
  albedo: nap.colorize('#160208', '#4e0818').mix(tarnish.colorize('#4a2808', '#ffd070'), disc),
  height: relief.add(0.3),
  roughness: solid(1).mix(nap.remap(0.2, 0.42).add(scratches(150, 0.2).multiply(0.15)), disc),
  metallic: disc,
});

show(medal.view({ shape: 'plane', yaw: lfo(0.1).range(-15, 15), pitch: -16, light: 35, distance: 3.5, background: '#1c0810' }));
