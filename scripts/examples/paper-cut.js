// Nine sheets of coloured paper, each cut along a contour and casting its shadow on the next.
const SHEETS = 9;
const depth = noise(3, 2, 0.35, { seed: 6, warp: 0.2 }).mix(gradient('radial'), 0.3).autoLevels();

let picture = solid(0).colorize('sunset');
for (let sheet = 1; sheet < SHEETS; sheet++) {
  const cut = depth.threshold((0.85 * sheet) / SHEETS, 0.004);
  const shadow = cut.translate(0.006, 0.012, { wrap: 'clamp' }).blur(0.012, { wrap: 'clamp' });
  const paper = solid(sheet / (SHEETS - 1)).colorize('sunset').blend(cut.emboss(0.5, -120, 0.002, { wrap: 'clamp' }), 'hard-light');
  picture = picture.layers(['#14061e', 'normal', shadow.multiply(0.6)], [paper, 'normal', cut]);
}

show(picture.blend(noise(200, 2), 'overlay', 0.15));
