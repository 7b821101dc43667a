// Each frame is the last one, enlarged and turned, with a new flower drawn in its middle.
// Gallery time: 0.5
const flower = star(7, 0.06, lfo(0.2).range(0.2, 0.4)).subtract(star(7, 0.045, 0.35)).rotate(time.mul(15));
const turn = lfo(0.05).range(6, 12);
const echoes = feedback((previous) => previous.rotozoom(turn, 1.2, { wrap: 'clamp' }).multiply(0.95).max(flower));
show(echoes.colorize('sunset').bloom(0.5));
