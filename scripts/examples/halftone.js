// A plasma, printed with three screens of dots.
const picture = plasma(1, time.mul(0.04), { seed: 2 }).levels(0.15, 0.85).colorize('sunset');
const screen = (channel, angle, ink) => {
  const size = picture.channel(channel).invert().gamma(1.6).multiply(0.95).rotate(-angle);
  return solid('#fff').mix(ink, dots(44, size).rotate(angle));
};
const paper = noise(200, 2).colorize('#f2e8d2', '#fffaf0');
show(paper.multiply(screen('b', 0, '#ffe21f')).multiply(screen('g', 75, '#f0288c')).multiply(screen('r', 15, '#14a5e0')));
