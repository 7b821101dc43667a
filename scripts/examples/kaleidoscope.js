// A kaleidoscope of glowing threads, which changes its mirrors every four beats.
const field = noise(4, 2, { warp: 0.2, evolve: time.mul(0.06) });
const threads = waves(1, field.multiply(7, { hdr: true }), { shape: 'triangle' }).gamma(0.22);
const colors = field.add(gradient('radial').multiply(0.3)).cosinePalette([0, 0.2, 0.4], 2.5, { shift: time.mul(0.05) });

show(
  colors
    .multiply(threads.remap(0.12, 1.6))
    .add(threads.smoothstep(0.6, 1).multiply(0.5))
    .kaleid(seq([8, 6, 12, 5], { rate: 0.25 }), time.mul(4))
    .multiply(spot(0.85, 0.3), { hdr: false })
    .bloom(knob('glow', 0.9, { min: 0, max: 4 }), 0.4),
);
