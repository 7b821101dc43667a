// A poster in three inks, each printed through its own screen of dots and a little out of register.
const ink = subroutine(
  'ink',
  { inputs: ['paper', 'plate'], params: { color: '#000', angle: 0 } },
  ({ paper, plate, color, angle }) => {
    const screen = dots(70, 0.75, 0.9).invert().rotate(angle).mix(noise(200, 2), 0.3);
    return paper.blend(color, 'multiply', plate.threshold(screen.autoLevels(), 0.25));
  },
);

const down = gradient('vertical');
const hills = (top, seed) => down.add(noise([3, 1], 3, { seed }).crop(0, 0.4, 1, 0.4).multiply(0.35)).subtract(top + 0.17);
const slope = (top, seed, cover) => hills(top, seed).curves([0, 0], [0.003, cover], [0.3, cover * 0.25]);
const sun = circle(0.17).translate(0.12, -0.17);
const sky = hills(0.48, 1).threshold(0.002).invert();
const margin = rect(0.9, 0.9);

const yellow = down.curves([0, 0], [0.5, 0.95], [1, 0.1]).multiply(margin);
const pink = down.remap(0.55, -0.3).max(sun).multiply(sky).max(slope(0.48, 1, 0.6)).multiply(margin);
const blue = slope(0.48, 1, 0.35).max(slope(0.62, 5, 0.7)).max(slope(0.77, 9, 1.1)).multiply(margin);

const yellowed = ink('#f6f0e2', yellow, '#ffd92e');
const pinked = ink(yellowed, pink.translate(0.004, 0.002), '#ff5c9e', 75);
show(ink(pinked, blue.translate(-0.002, 0.004), '#1c64b8', 15));
