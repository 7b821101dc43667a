// Moves normal maps and materials. A move is applied to a picture of positions too, and how that has been stretched says
// how the slopes change. So it works for any operator that is declared with `moves`, and for textures as parameters.

// Each coordinate is a point on a circle, so that the picture tiles and can be interpolated across its borders.
const positions = filter('positions', {
  defaults: { hdr: true },
  alpha: 'data',
  cost: 2,
  glsl: `
    #include "move/frame.glsl"

    vec4 pixel(vec2 uv) { return vec4(frameHeading(360.0 * uv.x), frameHeading(360.0 * uv.y)); }`,
});

const turnNormals = filter('turnNormals', {
  inputs: ['moved', 'places', 'original'],
  defaults: { hdr: false },
  alpha: ['moved'],
  rigid: true,
  cost: 10,
  glsl: `
    #include "move/frame.glsl"

    float turnsBetween(vec2 from, vec2 to) {
      float along = dot(from, to);
      return along == 0.0 ? 0.0 : atan(from.x * to.y - from.y * to.x, along) / radians(360.0);
    }

    // In pixels, as if the original had the result's shorter side.
    vec2 travel(vec4 from, vec4 to) {
      return vec2(turnsBetween(from.xy, to.xy), turnsBetween(from.zw, to.zw)) * frameExtent(originalSize) * min(resolution.x, resolution.y);
    }

    // A step that is far longer than the one on the other side is a cut between two parts, and no stretch.
    vec2 stretch(vec4 before, vec4 here, vec4 after) {
      vec2 back = travel(before, here), ahead = travel(here, after);
      vec2 shorter = length(back) < length(ahead) ? back : ahead;
      return distance(back, ahead) > 2.0 + 2.0 * length(shorter) ? shorter : 0.5 * (back + ahead);
    }

    vec4 pixel(vec2 uv) {
      vec2 x = vec2(1.0 / resolution.x, 0.0), y = vec2(0.0, 1.0 / resolution.y);
      vec4 here = places(uv), encoded = moved();
      mat2 jacobian = mat2(stretch(places(uv - x), here, places(uv + x)), stretch(places(uv - y), here, places(uv + y)));
      vec2 greenUp = vec2(1.0, -1.0);
      vec2 lean = ((encoded.xy - 0.5) * greenUp * jacobian) * greenUp;
      return vec4(0.5 + 0.5 * normalize(vec3(lean, max(encoded.z - 0.5, 1e-4))), encoded.a);
    }`,
});

// The picture of positions has no size of its own, so it can't show what `fit` does to one that has.
const fitNormals = filter('fitNormals', {
  inputs: ['moved', 'original'],
  params: { mode: { options: ['contain', 'cover'] } },
  alpha: ['moved'],
  cost: 2,
  glsl: `
    #include "move/frame.glsl"
    #include "relief/normal.glsl"

    vec4 pixel(vec2 uv) {
      vec2 ratios = frameExtent(resolution) / frameExtent(originalSize);
      float enlargement = mode == mode_cover ? max(ratios.x, ratios.y) : min(ratios.x, ratios.y);
      return vec4(normalOfLean(normalLean(moved()) / enlargement).rgb, moved().a);
    }`,
});

/**
 * Moves one texture. `options` are named arguments that take the place of the move's own.
 * @typedef {(texture: Texture, options: object) => Texture} Move
 */

/** @type {(normal: Texture, move: Move) => Texture} */
export const moveNormals = (normal, move) =>
  turnNormals(move(normal, {}), move(positions(), { hdr: true, filter: 'linear' }), normal, { wrap: 'repeat' });

/**
 * Changes each map and each mask. A mask's name comes as 'mask'.
 * @type {(source: Material, change: (texture: Texture, name: string) => Texture) => Maps & { masks: object }}
 */
const mapWithMasks = (source, change) => ({
  ...source.map(change),
  masks: Object.fromEntries(Object.entries(source.masks).map(([name, mask]) => [name, change(mask, 'mask')])),
});

/** @type {(source: Material, move: Move) => Maps & { masks: object }} */
export const moveMaterial = (source, move) =>
  mapWithMasks(source, (texture, name) => (name === 'normal' ? moveNormals(texture, move) : move(texture, {})));

/** @type {Record<string, Input>} */
const EMPTY_SURFACE = { normal: [0.5, 0.5, 1], height: 0.5, roughness: 0.6, ao: 1 };

/**
 * The built-in moves that do more than move, or whose normals stay as they are. Each gets the map's name and the call's
 * arguments. `guide` is the texture by which all maps are cut alike.
 * @type {Record<string, (texture: Texture, name: string, move: Move, given: any, guide: Texture) => Texture>}
 */
const SPECIAL = {
  fit: (texture, name, move, { mode }) => {
    const fitted = move(texture, name === 'albedo' ? {} : { background: EMPTY_SURFACE[name] ?? 0 });
    return name === 'normal' ? fitNormals(fitted, texture, mode) : fitted;
  },
  glass: (texture, name, move) => {
    /** @type {Move} */
    const refract = (picture, options) => move(picture, { ...options, shine: 0, dispersion: 0 });
    return name === 'normal' ? moveNormals(texture, refract) : (name === 'albedo' ? move : refract)(texture, {});
  },
  makeTileable: (texture, name, move, given, guide) => move(texture, { guide: given.guide ?? guide }),
  pixelate: (texture, name, move) => move(texture, {}),
};

/**
 * An operator that is declared with `moves`, the name of its first input, and its own name if it is built in.
 * @typedef {{ operator: (named: object) => Texture, input: string, builtIn: string }} Declared
 */

/** @type {(declared: Declared, given: object, guide: Texture) => (texture: Texture, name: string) => Texture} */
const mover = ({ operator, input, builtIn }, given, guide) => {
  /** @type {Move} */
  const move = (texture, options) => operator({ ...given, ...options, [input]: texture });
  return (texture, name) =>
    SPECIAL[builtIn]?.(texture, name, move, given, guide) ?? (name === 'normal' ? moveNormals(texture, move) : move(texture, {}));
};

/**
 * Makes the body of the subroutine that a move becomes when it is given a material.
 * @type {(declared: Declared) => (given: any) => object}
 */
export const materialBody = (declared) => (given) => {
  const source = given[declared.input];
  return mapWithMasks(source, mover(declared, given, source.albedo));
};

/**
 * The same for a move that is given `normals`.
 * @type {(declared: Declared) => (given: any) => Texture}
 */
export const normalsBody = (declared) => ({ normals, ...given }) => {
  const source = given[declared.input];
  return mover(declared, given, source)(source, normals ? 'normal' : 'albedo');
};
