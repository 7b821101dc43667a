// White if the picture tiles along an axis: if the step across its borders is like those just beside them. Steps are
// summed along stretches of the border, so that grain can't hide a difference in the light.
const bordersMeet = filter('bordersMeet', {
  inputs: ['source'],
  params: { axis: { options: ['x', 'y'] } },
  passes: [{ width: 8, height: 1, float: true }, { width: 1, height: 1, float: true }, {}],
  grey: true,
  cost: 2,
  glsl: `
    #include "color/alpha.glsl"

    const int STRETCHES = 8;

    ivec2 turned(ivec2 v) { return axis == axis_x ? v : v.yx; }

    vec4 texel(int across, int along) {
      int side = turned(ivec2(sourceSize)).x;
      return premultiply(texelFetch(sourceSampler, turned(ivec2((across + 2 * side) % side, along)), 0));
    }

    vec2 steps(int stretch) {
      int side = turned(ivec2(sourceSize)).y;
      vec4 before = vec4(0.0), over = vec4(0.0), after = vec4(0.0);
      for (int along = stretch * side / STRETCHES; along < (stretch + 1) * side / STRETCHES; along++) {
        before += texel(-1, along) - texel(-2, along);
        over += texel(0, along) - texel(-1, along);
        after += texel(1, along) - texel(0, along);
      }
      return vec2(length(over), max(length(before), length(after)));
    }

    vec4 pixel(vec2 uv) {
      if (stage == 0) return vec4(steps(int(uv.x * resolution.x)), 0.0, 1.0);
      if (stage == 2) return texelFetch(previousSampler, ivec2(0), 0);
      vec2 sum = vec2(0.0);
      for (int i = 0; i < STRETCHES; i++) sum += texelFetch(previousSampler, ivec2(i, 0), 0).rg;
      return vec4(vec3(1.0 - smoothstep(1.5, 2.0, sum.x / (sum.y + 1e-3))), 1.0);
    }`,
});

const evenOut = filter('evenOut', {
  inputs: ['source', 'light', 'mean'],
  params: { amount: 1, color: 0 },
  keepsGrey: true,
  cost: 2,
  glsl: `
    #include "color/luma.glsl"

    vec4 pixel(vec2 uv) {
      // Keeps noise in the blacks from being raised without bound.
      const float FLOOR = 0.004;
      vec3 here = max(light().rgb, 0.0) + FLOOR, overall = max(mean().rgb, 0.0) + FLOOR;
      vec3 gain = mix(vec3(luma(overall) / luma(here)), overall / here, color);
      return vec4(source().rgb * mix(vec3(1.0), gain, amount), source().a);
    }`,
});

export default subroutine(
  'equalize',
  {
    doc: 'Takes uneven light out of a photo: every part gets the mean brightness of the whole, and keeps its detail.',
    example: "cells(12).colorize('#742', '#eca').multiply(spot().remap(0.3, 1)).equalize()",
    inputs: ['source'],
    params: {
      radius: { value: 0.06, min: 0.005, max: 0.3, doc: 'What is larger than this counts as light: the sigma of a blur.' },
      amount: { value: 1, min: 0, max: 1, named: true, doc: '0 leaves the picture as it is.' },
      color: { value: 0, min: 0, max: 1, named: true, doc: 'At 1, changes of colour are taken out too.' },
    },
    tiles: true,
  },
  ({ source, radius, amount, color }) => {
    // The light is measured across the borders only if the picture tiles. A photo's far side says nothing about the near one.
    /** @type {(picture: Texture, axis: 'x' | 'y', sigmas: Varying[]) => Texture} */
    const spread = (picture, axis, sigmas) => picture.blur(sigmas, { wrap: 'mirror' }).mix(picture.blur(sigmas), bordersMeet(source, axis));
    const light = spread(spread(source, 'x', [radius, 0]), 'y', [0, radius]);
    return evenOut(source, light, source.blur(100, { wrap: 'repeat' }), amount, color);
  },
);
