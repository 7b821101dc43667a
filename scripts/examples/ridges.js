// Ridges fade into the evening haze, each drawn by one turn of a loop.
const down = gradient('vertical');
const sun = circle(0.11).translate(0.14, -0.17);
let picture = down.mix(noise([2, 14], 5), 0.08).levels(0, 0.55).colorize('#35306b', '#c9577a', '#ffc98a');
picture = picture.blend(sun.blur(0.08).multiply('#ffb060'), 'screen').mix('#fff3d0', sun);

for (let i = 0; i < 6; i++) {
  const skyline = noise([2, 1], 7, 0.47, { seed: i + 11 }).crop(0, 0.5, 1, 0.5);
  const below = down.mix(skyline.translate(time.mul(0.002 * i * i)), 0.22).levels(0.42 + 0.075 * i, 0.62 + 0.075 * i);
  const rock = solid(i / 5).colorize('#e08f8a', '#96507f', '#452c63', '#120f2b');
  picture = picture.mix(rock.mix('#f5b08f', below.multiply(0.45 - 0.07 * i)), below.smoothstep(0, 0.01));
}
show(picture);
