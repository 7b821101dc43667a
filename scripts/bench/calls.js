// As knob.js, but each two nodes are a call of a subroutine.
const nodes = 10;
const link = subroutine('link', { inputs: ['source'], params: { amount: 0.013 } }, ({ source, amount }) =>
  source.translate(amount, 0.007).invert());
let picture = gradient('radial').multiply([1, 0.7, 0.4]);
for (let node = 4; node < nodes; node += 2) picture = link(picture);
show(link(picture, knob('amount', 0.5)).as('last'));
