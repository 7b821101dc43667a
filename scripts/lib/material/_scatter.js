// What `scatter` and `scatterGrid` do with a material or a list. One depth test is drawn, and all maps are read by it.
import { blendMaterials } from './_blend.js';

// Puts a picture into one cell of a sheet, fitted inside as `scatter` fits a single one.
const sheetCell = filter('sheetCell', {
  inputs: ['sheet', { name: 'picture', mipmaps: true }],
  params: { cell: [0, 0], rows: 2 },
  defaults: { wrap: 'clamp' },
  alpha: ['sheet', 'picture'],
  keepsGrey: true,
  cost: 3,
  glsl: `
    vec4 pixel(vec2 uv) {
      vec2 room = resolution / pictureSize;
      float shrink = min(room.x, room.y) / rows;
      vec2 within = (uv * rows - cell - 0.5) * room / (shrink * rows);
      return all(lessThan(abs(within), vec2(0.5))) ? picture(within + 0.5, -log2(shrink)) : sheet();
    }`,
});

// What a normal map has beyond the slopes of its own heights, as it is in a picture that is `times` smaller.
const normalDetail = filter('normalDetail', {
  inputs: ['normal', 'ofHeight'],
  params: { times: 1 },
  alpha: [],
  cost: 3,
  glsl: `
    #include "relief/normal.glsl"

    vec4 pixel(vec2 uv) { return normalOfLean(times * (normalLean(normal()) - normalLean(ofHeight()))); }`,
});

const MOST_CHOICES = 64;

/** As the filters count them. @type {(choices: number) => number} */
const sheetRows = (choices) => 2 ** Math.ceil(Math.log2(choices) / 2);

/** @type {(pictures: Input[], empty: Input) => Texture} */
const sheetOf = (pictures, empty) => {
  const rows = sheetRows(pictures.length);
  return /** @type {Texture} */ (
    rows === 1 ? pictures[0] : pictures.reduce((sheet, picture, i) => sheetCell(sheet, picture, [i % rows, Math.floor(i / rows)], rows), empty)
  );
};

/** @type {(value: any) => value is Material} */
const isMaterial = (value) => typeof value === 'object' && value !== null && 'albedo' in value;

/**
 * @typedef {(sheet: Texture, options: object) => Texture} Strew
 * @type {(stamps: Material[], strew: Strew, options: any) => object}
 */
const strewMaterials = (stamps, strew, { blend = 'height', output, ground, background, tint, tintMap, ...placing }) => {
  if (blend !== 'height') throw new Error(`the maps of a material agree only under the blend 'height', not '${blend}'`);
  /** @type {(pick: (stamp: Material) => Input) => Texture} */
  const sheet = (pick) => sheetOf(stamps.map(pick), 0);
  const bed = isMaterial(ground) ? ground : material({ albedo: background ?? '#000', height: ground ?? 0 });
  const shapes = sheet(({ height, albedo }) => height.mask(albedo.channel('a')));
  /** @type {(options: object) => Texture} */
  const winners = (options) => strew(shapes, { ...placing, blend, ground: bed.height, ...options });
  if (output !== undefined) return winners(defined({ output, background, tint, tintMap }));

  const all = winners({ output: 'all' });
  const [id, height] = [all.channel('b'), all.channel('a')];
  const covered = id.threshold(0.002, 0);
  /** @type {(pick: (stamp: Material) => Input, options?: object) => Texture} */
  const read = (pick, options) => sheet(pick).mapTo(all, { wrap: 'clamp', ...options });
  const albedo = read((stamp) => stamp.albedo).swizzle('r', 'g', 'b', 'one');
  const finish = read(({ roughness, metallic, ao }) => merge(roughness, metallic, ao));
  const names = Object.keys(Object.assign({}, ...stamps.map((stamp) => stamp.masks)));
  const copies = material({
    albedo: (tint ?? tintMap) === undefined ? albedo : albedo.multiply(winners(defined({ output: 'color', tint: tint ?? '#fff', tintMap }))),
    normal: read((stamp) => normalDetail(stamp.normal, stamp.height.normalMap(), sheetRows(stamps.length)), { normals: true }),
    roughness: finish.channel('r'),
    metallic: finish.channel('g'),
    ao: finish.channel('b'),
    emission: read((stamp) => stamp.emission),
    masks: Object.fromEntries(names.map((name) => [name, read((stamp) => stamp.masks[name] ?? 0)])),
  });
  const { ao, masks, ...maps } = blendMaterials(bed, copies, covered, height);
  return { ...maps, ao: ao.min(height.ambientOcclusion()), masks: { ...masks, id: mix(bed.masks.id ?? 0, id, covered) } };
};

/** @type {(options: object) => Record<string, any>} */
const defined = (options) => Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));

/** @type {(min: number, max: number, doc: string, value?: number) => ParamDeclaration} */
export const amount = (min, max, doc, value = 0) => ({ value, min, max, doc, named: true, perPixel: false });

/** @type {InputDeclaration[]} */
export const INPUTS = [
  { name: 'source', type: 'material', list: true, doc: 'A material, which is empty where its height is black or its albedo transparent. Or a list of materials or of textures.' },
  { name: 'density', value: '#fff', doc: 'The chance that a copy appears, read at its centre like the other maps.' },
  { name: 'sizeMap', value: '#fff', doc: 'Shrinks the copies where it is dark.' },
  { name: 'angleMap', value: '#000', doc: 'Turns the copies: a full turn at white.' },
  { name: 'tintMap', value: null, doc: "Multiplies the copies' colours." },
];

/** The parameters that both have. Those that are null are passed on only if given. @type {Record<string, ParamDeclaration>} */
export const PARAMS = {
  angle: { ...amount(-180, 180, 'Turns every copy.'), period: 360 },
  stretch: amount(0.25, 4, 'Makes each copy this many times as wide.', 1),
  minDistance: amount(0, 0.5, 'The least length between the centres of two copies.'),
  lift: amount(0, 1, 'How much a copy may be raised, at random.'),
  tilt: amount(0, 1, 'How much higher one side of a copy may be than the other.'),
  sink: amount(0, 1, "Lowers every copy. At 0.5, a material's surface at rest is level with the ground."),
  drape: amount(0, 1, '1 bends a copy to the ground, and 0 sets it on the height at its centre.', 1),
  ground: { type: 'any', value: null, named: true, doc: 'The heights that the copies lie on. Under a material it may be a material.' },
  background: { type: 'color', value: null, named: true, doc: 'The colour between the copies, unless the ground is a material.' },
  tint: { type: 'gradient', value: null, named: true, doc: "Multiplies each copy's colour by a random one of these." },
  blend: { type: 'string', value: null, named: true, doc: "As for one texture. Materials take only 'height'." },
  output: { type: 'string', value: null, named: true, doc: 'As for one texture: gives only this of the copy that wins.' },
  choices: { type: 'int', value: null, min: 1, max: 16, named: true, doc: 'Reads a single source as a sheet of this many.' },
};

/**
 * Makes the body of the subroutine, from the filter of the same name.
 * @type {(strew: Strew) => (given: any) => any}
 */
export const scatterBody = (strew) => ({ source, ...given }) => {
  if (source.length > MOST_CHOICES) throw new Error(`a list of ${source.length} is too long to choose from; the limit is ${MOST_CHOICES}`);
  if (source.length > 1 && given.choices !== undefined) throw new Error("'choices' is for one sheet, and not for a list");
  const options = defined({ ...given, choices: given.choices ?? source.length });
  return isMaterial(source[0]) ? strewMaterials(source, strew, options) : strew(sheetOf(source, '#0000'), options);
};
