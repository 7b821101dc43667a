// A neon sign hums on a brick wall, and lights it.
const hum = lfo(9, 'random').range(0.88, 1);

// A glass tube follows each letter's outline, at a fixed distance from it.
const outline = text('OPEN', 0.26).distanceField(0.05, 'both');
const letters = outline.curves([0.54, 0], [0.6, 1], [0.66, 0]);
const border = rect(0.92, 0.44, 0.1).distanceField(0.007, 'inside').curves([0, 0], [0.5, 1], [1, 0]);
const tubes = letters.colorize('#000', '#ff1f6e', '#ffe0ee').multiply(hum).add(border.colorize('#000', '#10b0ff', '#e0ffff'));

const wall = materials.bricks({ rows: 16 });
const spill = tubes.blur(0.11).multiply(7, { hdr: true }).add('#22263c');
const lit = wall.height.shade(-90, 50, 1.5, { color: wall.albedo.hsl(0, 0.5) }).multiply(spill);

show(lit.add(tubes.multiply(1.8, { hdr: true }).bloom(0.8, 0.3, 0.03)).tonemap(0, 'neutral'));
