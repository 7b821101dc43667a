// Waves, warped by noise, through kaleid, rotate and contrast. Every operator moves.
show(
  waves(2, time.mul(0.1), 0.1)
    .warp(noise(3, 1, { evolve: time.mul(0.1) }), 0.25)
    .kaleid(5)
    .rotate(time.mul(6))
    .contrast(1.3),
);
