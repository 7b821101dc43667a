// City lights through a wet window: each drop is a small lens on the street behind.
const street = gradient('vertical').colorize('#070b22', '#1b2050', '#6a3050', '#14101e');
const lamps = circle(0.45, 0.04).scatter(110, 0.17, {
  density: gradient('vertical-mirrored').gamma(0.6),
  tint: ['#a03010', '#b07020', '#806030', '#105070', '#701848'],
  blend: 'add',
  seed: 3,
});
const view = street.add(lamps);

const dome = spot([0.42, 0.5], 0, 0.5);
const drops = dome
  .scatter(80, 0.1, { variation: 0.6, spread: 20, tint: ['#fff', '#fff'] })
  .max(dome.scatter(400, 0.022, { tint: ['#333', '#333'], seed: 1 }))
  .turbulence(0.02, 12, 1);

const lenses = view.glass(drops.multiply(0.16), 0.4, 1.33, { shine: 0.6, wrap: 'mirror' }).multiply(1.25);
show(view.blur(0.006, { wrap: 'mirror' }).mix(lenses, drops.smoothstep(0.02, 0.1)));
