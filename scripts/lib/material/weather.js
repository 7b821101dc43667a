import * as ageing from './_ageing.js';

/** In the order in which they lie on each other. */
const EFFECTS = /** @type {const} */ (['wear', 'rust', 'dirt', 'leaks', 'moss', 'wet', 'snow']);

export default subroutine(
  'weather',
  {
    doc: 'Ages a material in all its maps together, guided by its relief. An effect at 0 changes nothing. Each has a mask of its name, and so do the `puddles`.',
    example: "material({ albedo: '#a08c78', height: tiles(3).remap(0.42, 0.52) }).weather({ moss: 0.5 })",
    inputs: [{ name: 'source', type: 'material' }],
    params: {
      wear: { value: 0, min: 0, max: 1, named: true, doc: 'Chipped edges and scuffs.' },
      dirt: { value: 0, min: 0, max: 1, named: true, doc: 'Grime, thickest in the hollows.' },
      moss: { value: 0, min: 0, max: 1, named: true, doc: 'Cushions that spread from joints and ledges.' },
      rust: { value: 0, min: 0, max: 1, named: true, doc: 'Crusts, soonest on bare metal, and the stains below them.' },
      leaks: { value: 0, min: 0, max: 1, named: true, doc: 'The dirt and lime that rain has drawn downwards.' },
      snow: { value: 0, min: 0, max: 1, named: true, doc: 'It lies on ledges and in hollows first, and at 1 covers all.' },
      wet: { value: 0, min: 0, max: 1, named: true, doc: 'Darker and glossier, and above 0.5 with puddles.' },
      dirtColor: { value: '#4c4032', named: true, doc: 'The colour of the dirt.' },
      mossColor: { value: '#4c5828', named: true, doc: 'The colour of the moss.' },
    },
    tiles: true,
  },
  ({ source, dirtColor, mossColor, ...amounts }) => {
    /** @type {Record<string, Input>} */
    const colors = { dirt: dirtColor, moss: mossColor };
    const none = solid(0);
    const blank = Object.fromEntries([...EFFECTS, 'puddles'].map((name) => [name, none]));
    /** @type {import('./_ageing.js').Surface} */
    const fresh = { ...source, masks: { ...blank, ...source.masks }, buried: none };
    const { buried, ...aged } = EFFECTS.filter((name) => amounts[name] !== 0)
      .reduce((surface, name) => ageing[name](surface, amounts[name], colors[name]), fresh);
    if (aged.height === fresh.height) return { ...source, ...aged };

    // What the normals have beyond the slopes of the old heights is kept, unless it is buried.
    const detail = source.normal.blendNormals(source.height.normalMap(), -1);
    return {
      ...aged,
      normal: aged.height.normalMap().blendNormals(detail, buried.invert()),
      ao: source.ao.mix(aged.height.ambientOcclusion(), buried),
    };
  },
);
