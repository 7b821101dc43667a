// A rose window: shards of coloured glass, mirrored twelve times and set in lead.
const shards = (output) => cells(26, { output, seed: 4 }).kaleid(12);

const rings = ring(0.085, 0.014).max(ring(0.3, 0.016)).max(circle(0.46).invert());
const petals = ring(0.072, 0.012).translate(0, -0.383).kaleid(12);
const panes = shards('edge').smoothstep(0.08, 0.18).subtract(rings.max(petals));

const hues = shards('value').colorize('#1230b0', '#1a62d8', '#18a0c8', '#1a2a9c', '#c01838', '#f04a20', '#ffc430', '#fff0b0');
const daylight = noise(24, 3).remap(0.6, 1.8, { hdr: true }).multiply(spot(0.9).remap(0.5, 1.3));
const glazing = hues.multiply(daylight).multiply(panes.bevel(0.008).remap(0.35, 1)).multiply(panes);

const stone = panes.invert().bevel(0.02).add(noise(30, 4).multiply(0.1), { hdr: true }).shade(-90, 30, 0.2, { color: '#2e2a2c' });
show(stone.mix(glazing, panes).bloom(0.8, 0.45).tonemap(0, 'neutral'));
