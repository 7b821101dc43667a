// The demoscene's endless tunnel, lined with hexagons that light up in waves.
const tunnel = filter('tunnel', {
  inputs: [{ name: 'wall', mipmaps: true }],
  params: { travel: 0, roll: 0, twist: 0.06 },
  glsl: `
    #include "move/frame.glsl"

    vec4 pixel(vec2 uv) {
      vec2 away = (uv - 0.5) * frameExtent(resolution);
      float depth = 0.22 / max(length(away), 1e-3);
      float blur = log2(max(depth * depth * 3.0, 1.0));
      return wall(vec2(2.0 * frameBearing(away) + roll + twist * depth, depth + travel), blur);
    }`,
});

const plates = honeycomb(9, { bevel: 0.12, variation: 0.5 });
const lot = honeycomb(9, { output: 'value' });
const lamps = lot.cosinePalette(0, 1, { shift: time.mul(0.3) }).smoothstep(0.8, 1).multiply(plates);
const seams = honeycomb(9, { output: 'mask', gap: 0.05 }).invert().multiply('#16c8ff');
const wall = plates.shade({ color: '#2c3566' }).add(seams).add(lamps.colorize('fire'));

const fog = spot(0.3, 0.1, 3);
show(tunnel(wall, time.mul(0.25), time.mul(0.03)).mix('#d8f6ff', fog).bloom(0.9, 0.45));
