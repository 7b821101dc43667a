// Glowing gas, dark dust and three thousand stars.
const gas = noise(2, 8, 0.58, { warp: 0.22, evolve: time.mul(0.02), seed: 6 }).multiply(spot([0.9, 0.6], 0, 1).rotate(-30));
const dust = noise(3, 8, 0.62, { fractal: 'ridged', warp: 0.15, seed: 2 }).smoothstep(0.95, 0.4);
const red = gas.levels(0.2, 0.8).colorize('#02010a', '#2a0e4a', '#b8306a', '#ff9a5c', '#fff4d6');
const blue = noise(2, 7, 0.55, { warp: 0.3, seed: 9 }).levels(0.4, 0.95).colorize('#000', '#0a3660', '#35b4d0');

const sparkle = spot(0.2, 0, 6).add(spot([0.5, 0.015], 0, 3)).add(spot([0.015, 0.5], 0, 3));
const tint = ['#9db8ff', '#fff', '#ffd2a0'];
const far = spot().scatter(3000, 0.004, { variation: 0.9, tint });
const near = sparkle.scatter(24, 0.11, { variation: 0.9, spread: 0, tint, seed: 1 });
show(red.blend(blue, 'screen').add(far).multiply(dust.remap(0.2, 1)).add(near).bloom(0.6));
