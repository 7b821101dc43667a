// Run `texgen main.js`, change a number here and save: the window follows.
// `texgen help` lists every operator, and `texgen help noise` explains one.

// A label lets you reach inside later: type `:set stones.scale 9` in the REPL.
const stones = cells(6, { output: 'edge' }).as('stones');
const flow = noise(3, 3, { evolve: time.mul(0.05) });

// Exports are the named outputs: `texgen render main.js -o out/` writes them all.
export const height = stones.warp(flow, knob('bend', 0.15, { min: 0, max: 0.5 })).mix(noise(8, 5), 0.25);
export const albedo = height.colorize([0.1, '#0b1d2a'], [0.4, '#1f7a80'], [0.85, '#f2d8a0']);
export const normal = height.normalMap();

show(albedo);
