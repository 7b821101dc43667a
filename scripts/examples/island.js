// An island from the air, with eroded peaks, forests and surf.
const peaks = noise(4, 7, 0.48, { fractal: 'swiss', seed: 2 });
const land = noise(3, 7, 0.55, { seed: 5 }).mix(peaks, 0.4).mix(spot(0.6, 0, 2), 0.42).levels(0.2, 0.85);
const sea = knob('sea', 0.36, { min: 0.1, max: 0.7 });
const height = land.levels(sea, 1);
const depth = land.levels(sea, 0);

const plants = height.mix(noise(40, 4, 0.7), 0.14);
const ground = plants.colorize([0.08, '#ead9a6'], [0.12, '#7aa346'], [0.35, '#2f6334'], [0.55, '#7b6e58'], [0.72, '#8f8880'], [0.78, '#fff']);
const surf = depth.smoothstep(0.08, 0).multiply(noise(50, 3, { evolve: time.mul(0.5) }));
const water = depth.colorize([0, '#8fe0cf'], [0.15, '#2fa9b8'], [0.45, '#11578f'], [1, '#0a2a5c']).add(surf);
show(water.mix(height.shade({ strength: 1.6, color: ground, ambient: 0.3 }).multiply(1.25), height.smoothstep(0, 0.005)));
