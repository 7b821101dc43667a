// Three comets circle one another, and their tails drift off as smoke.
// Gallery time: 3
const comet = (color, orbit, speed) => {
  const center = [time.mul(speed).cos().mul(orbit).add(0.5), time.mul(speed).sin().mul(orbit).add(0.5)];
  return spot(0.03, { center }).multiply(color);
};

const heads = comet('#ff7a2e', 0.36, 1.7).add(comet('#2ec4ff', 0.25, -2.1)).add(comet('#e83cff', 0.13, 2.6));
const wind = curlNoise(4, 3, { evolve: time.mul(0.15) }).size(128);

const tails = feedback((previous) =>
  previous
    .warp(wind, knob('wind', 0.004, { min: 0, max: 0.02 }))
    .zoom(1.002)
    .multiply(0.992)
    .add(heads.multiply(0.7), { hdr: true }),
);

show(tails.add(heads.multiply(4)).bloom(0.5, 0.3).tonemap(0.3).blend('#070818', 'screen'));
