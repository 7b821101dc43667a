// Sixteen sheets of cut paper, slowly shifting.
const land = noise(2, 3, 0.3, { warp: 0.35, evolve: time.mul(0.03), seed: 5 });
const sheets = land.levels(0.15, 0.85).posterize(16).blur(0.0011);
const colors = ['#0b1240', '#0f6f8f', '#43d0b8', '#fff1cf', '#ff9a4d', '#d92b63', '#4b1370'];
const paper = sheets.colorize(colors).blend(noise(300, 2), 'overlay', 0.12);
const shadow = sheets.blur(0.007).translate(0.005, 0.008).subtract(sheets).levels(0, 0.09);
const lit = sheets.shade({ strength: 0.3, color: paper, ambient: 0.75, specular: 0.25 });
show(lit.mix('#12082e', shadow.multiply(0.75)).multiply(1.08));
