// Ten point-wise operators on a gradient.
show(
  gradient()
    .invert()
    .levels(0.1, 0.9)
    .multiply([1, 0.8, 0.6])
    .add(0.1)
    .contrast(1.2)
    .subtract(0.05)
    .mix('#48c', 0.2)
    .brightness(0.05)
    .invert()
    .max(0.1),
);
