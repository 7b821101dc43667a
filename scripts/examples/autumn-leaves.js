// One leaf, built from two circles, is strewn into a tiling forest floor.
const arc = circle(0.48).translate(0.27, 0, { wrap: 'clamp' });
const blade = arc.min(arc.flip()).max(rect(0.016, 0.4).translate(0, 0.28));
const ribs = stripes(10, { angle: -55, thickness: 0.1 }).mirror().max(rect(0.014, 1));
const skin = noise(5).remap(0.75, 1.25).multiply(gradient().smoothstep(0.49, 0.51).remap(0.8, 1)).mix(0.45, ribs.multiply(0.7));
const shadow = solid('#000').mask(blade.blur(0.025));
const leaf = shadow.blend(skin.mask(blade)).sineWarp([0.03, 0], 1);

const tint = ['#6b1d12', '#c22f16', '#e8701a', '#f7b92b', '#a3a12c'];
show(leaf.scatter(600, 0.25, { variation: 0.45, tint, blend: 'over', background: '#1c0f08' }));
