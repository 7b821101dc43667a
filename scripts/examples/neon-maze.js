// Truchet arcs become neon tubes on a brick wall.
const tube = truchet(7, { thickness: 0.07, softness: 0.05, seed: 3 });
const gas = plasma(1, time.mul(0.05)).levels(0.2, 0.8).colorize('#ff2a6d', '#b537f2', '#05d9e8', { space: 'oklab' });
const wall = bricks(28, 3).mix(noise(40, 4, 0.7), 0.3).shade({ strength: 0.08 });
const spill = tube.blur(0.025).multiply(5).multiply(gas).add(0.07).multiply(wall);
show(spill.add(tube.blur(0.005).multiply(gas).multiply(1.6)).add(tube.smoothstep(0.5, 1).multiply(0.5)));
