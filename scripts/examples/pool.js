// Sunlight dances on the tiles of a swimming pool, in a loop of eight seconds.
const moving = { evolve: time.mul(0.5), loop: 4 };
const ripples = curlNoise(4, 2, 0.4, moving);
const glaze = tiles(14, { output: 'value' }).colorize('#0b6fa8', '#1596c4', '#2bb5cf');
const floor = solid('#8fd0dc').mix(glaze, tiles(14, { gap: 0.07, output: 'mask' }));

const net = (scale, seed) => cells(scale, { output: 'edge', corner: 0.25, seed, ...moving }).levels(0.45, 0, 0.25);
const caustics = net(5, 1).add(net(9, 2).multiply(0.35)).warp(ripples, 0.11);
const light = caustics.colorize('#000', '#2b6a70', '#d8f0d8');
show(floor.warp(ripples, 0.025).multiply(noise(3, 2, moving).remap(0.6, 1.05)).blend(light, 'screen', 0.9).bloom(0.5));
