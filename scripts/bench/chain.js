// A chain that can't be fused into one pass: each link is two nodes and one draw.
const chain = subroutine('chain', { params: { links: 20 } }, ({ links }) => {
  let picture = gradient('radial').multiply([1, 0.7, 0.4]);
  for (let link = 0; link < Number(links); link++) picture = picture.translate(0.013, 0.007).invert();
  return picture;
});
show(chain());
