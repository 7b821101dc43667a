// A polished slice of agate, with seams of gold.
const flow = noise(2, 7, 0.42, { warp: 0.3, evolve: time.mul(0.01), seed: 3 }).levels(0.1, 0.9);
const bands = flow.cosinePalette(0, 37).mix(flow.cosinePalette(0, 14), 0.55);
const colors = ['#ffe3f1', '#8a3fb8', '#0a0a33', '#0b5590', '#2fd0c8', '#ffffff'];
const stone = flow.mix(bands, 0.22).levels(0.1, 0.85).colorize(colors);
const seams = flow.cosinePalette(0.5, 3).smoothstep(0.96, 1);
const gold = seams.mix(noise(70, 2), 0.5).shade({ strength: 0.15 }).colorize('gold');
show(stone.mix(gold, seams.smoothstep(0, 0.4)));
