// The names that texgen gives scripts, for editors and tsc. `texgen types` writes this file; changes to it are lost.

/** A number that is worked out for each frame. Arithmetic works on it only inside a parameter's function. */
type Signal = number & SignalMethods;
/** A number, a signal, or a function of the time in seconds. */
type Moving = number | ((time: number) => number | boolean);
/** As Moving, or a texture, which gives each pixel its own number. */
type Varying = Moving | Texture;
/** A CSS name or hex string, [r, g, b], [r, g, b, a], or a grey number. */
type Color<T = Moving> = string | T | readonly T[];
/** A texture, or a colour or a number as a constant one. */
type Input = Color<Varying>;
/** One number for all components, or one for each. */
type Vector<T = Moving> = T | readonly T[];
/** A colour, a [position, colour] stop, or the name of a palette. */
type Stop = Palette | (string & {}) | Moving | readonly Color[];
/** An [x, y] point, or a height at even steps. */
type Point = Vector;
/** Lets an option come from a variable, whose type is just string, while one that is spelled out is still checked. */
type Unchecked<S> = string extends S ? S : never;

/** An immutable description of an image. Nothing is drawn until it is shown, saved or read. */
interface Texture extends Picture {
  /**
   * `texture.pixel(column, row)`
   *
   * Draws the texture, and gives one pixel as [r, g, b, a]. (0, 0) is the top left.
   * @example solid(gradient().size(8).pixel(3, 0))
   */
  pixel(column: number, row: number): [number, number, number, number];
  /**
   * `texture.stats()`
   *
   * Draws the texture, and gives its min, max and mean, each as [r, g, b, a]. Under luma are the three for its luma.
   * @example solid(noise().size(64).stats().mean)
   */
  stats(): Figures<[number, number, number, number]> & { luma: Figures<number> };
}

interface Figures<T> {
  min: T;
  max: T;
  mean: T;
}

/** What a texture and an object of textures can both do. */
interface Picture {
  /**
   * `texture.as(label)`
   *
   * Gives the texture a name, through which overrides reach its parameters.
   * @example noise().as('clouds').invert().with({ 'clouds.scale': 8 })
   */
  as(label: string): this;
  /**
   * `texture.with({ path: value })`
   *
   * Gives a copy with other values. A path is a knob's name, label.parameter, or a parameter of the texture itself.
   * @example cells().with({ scale: 3 })
   */
  with(overrides: { [path: string]: unknown }): this;
  /**
   * `texture.size(width, height = width)`
   *
   * Fixes the size in pixels, for the texture and for all above it that has no size of its own.
   * @example noise().size(16)
   */
  size(width: number, height?: number): this;
  /**
   * `texture.exact({ samples = 1 })`
   *
   * Evaluates each input at the very position where it is read, so that the texture stays sharp at any zoom and its moves
   * share one pass. It holds for all that the texture is made of. `samples` averages that many positions in each pixel.
   * @example circle(0.05).zoom(8).exact()
   */
  exact(options?: { samples?: number }): this;
  /**
   * `texture.show()`
   *
   * Picks the picture, as show(texture) does.
   */
  show(): this;
  /**
   * `texture.save(path, { target, format, compress, seeds, ... })`
   *
   * Writes files as texgen render does, below the script's folder or the working directory. The path's ending picks
   * the format, and a path that ends in / gets each map of a material.
   */
  save(path: string, options?: SaveOptions): void;
}

/** The options of texgen render that say what is written. */
interface SaveOptions {
  size?: number | readonly number[] | string;
  depth?: 8 | 16;
  alpha?: 'straight' | 'premultiplied';
  format?: 'png' | 'jpg' | 'jpeg' | 'tga' | 'hdr' | 'exr' | 'dds' | 'ktx2';
  target?: 'gltf' | 'godot' | 'unity' | 'unreal' | 'materialx';
  compress?: boolean | 'auto' | 'bc1' | 'bc3' | 'bc4' | 'bc5' | 'bc7';
  /** A variation for each, as in [0, 1, 2] or '0..7'. */
  seeds?: number | readonly number[] | string;
  /** As in '{name}_{seed}_{map}'. */
  name?: string;
  maps?: string | readonly string[];
  /** As in { mask: ['metallic', 'ao', 'height', '1-roughness'] }. */
  pack?: string | readonly string[] | { [name: string]: string | readonly (string | number)[] };
  /** What the mesh of a surface or a terrain carries in glTF. */
  material?: Input | Outputs;
  /** The length that one copy of that material covers. */
  tileSize?: number;
}

/** The textures that a subroutine gives as an object. */
interface Outputs extends Picture {
  /**
   * `material.view({ shape, yaw, pitch, ... })`
   *
   * Gives the lit picture of a material. It takes the parameters of litView.
   * @example material({ height: cells() }).view({ shape: 'cube' })
   */
  view<S extends string = never>(options?: LitViewOptions<S>): Texture;
  /**
   * `material.map((texture, name) => texture)`
   *
   * Changes each map by a function. The masks stay as they are.
   * @example material({ height: cells() }).map((texture, name) => (name === 'albedo' ? 'teal' : texture))
   */
  map(change: (texture: Texture, name: string) => Input): this;
}

type Group<Names extends PropertyKey> = Outputs & { readonly [Name in Names]: Texture };
/** What may be passed as a material: one, or a plain object with its seven maps. */
type Maps = { readonly [Name in 'albedo' | 'normal' | 'height' | 'roughness' | 'metallic' | 'ao' | 'emission']: Texture };

interface Material extends Outputs, Maps {
  /**
   * `material.masks`
   *
   * Named helpers, such as each part's `id` or the `joints`. They move and mix with the material, but are not among its maps.
   * @example material({ masks: { spots: cells() } }).masks.spots
   */
  readonly masks: { readonly [name: string]: Texture };
}

/**
 * `show(texture)`
 *
 * Picks the picture: a texture or a material. In an imported module it does nothing.
 * @example show(noise())
 */
declare function show<T extends Input | Outputs | Maps | { [name: string]: Texture }>(picture: T): T;

/**
 * `feedback(previous => texture)`
 *
 * Hands the function the last frame's result, which is opaque black at first.
 * @example feedback((previous) => previous.zoom(1.05).multiply(0.95).add(circle(0.05)))
 */
declare function feedback(step: (previous: Texture) => Input): Texture;

/**
 * `filter(name, { inputs, params, glsl })`
 *
 * Defines an operator in GLSL. Gives its function and, where it has an input, adds its method.
 * @example filter('slope', { glsl: 'float pixel(vec2 uv) { return uv.x * uv.y; }' })()
 */
declare function filter<Name extends string>(name: Name, declaration: FilterDeclaration): Defined<Name, Texture>;

/**
 * `loadFilter(path)`
 *
 * Defines an operator from a filter file, or from an ISF, Shadertoy or u_time-style shader.
 */
declare function loadFilter<Path extends string>(path: Path): Defined<Stem<Path>, Texture>;

/**
 * `loadHydra(path)`
 *
 * Runs a Hydra sketch, and gives what it shows as a texture.
 */
declare function loadHydra(path: string): Texture;

/**
 * `subroutine(name, { inputs, params }, body)`
 *
 * Defines an operator by a function, which gets the arguments by name and gives a texture or an object of textures.
 * @example subroutine('clouds', { params: { scale: 3 } }, ({ scale }) => noise(scale).colorize('skyblue', 'white'))()
 */
declare function subroutine<Name extends string, const D extends Declaration, Result>(
  name: Name,
  declaration: D,
  body: (given: Given<D>) => Result,
): Defined<Name, 0 extends 1 & Result ? any : Result extends Picture ? Result : Result extends Maps ? Material : Group<keyof Result>>;

/**
 * `volume({ inputs, params, glsl, size })`
 *
 * Makes a 3D texture from vec4 voxel(vec3 p), with p in 0..1. Filters and surfaces sample it, slice cuts a texture out
 * of it, and it is shown as cloud.
 * @example volume({ size: 32, glsl: 'float voxel(vec3 p) { return 1.0 - 2.5 * distance(p, vec3(0.5)); }' })
 */
declare function volume<const D extends VolumeDeclaration>(declaration: D): Made<D, Volume>;

/**
 * `surface({ inputs, params, glsl, bounds, cells, vertices })`
 *
 * Makes a mesh of the places where float sdf(vec3 p) is 0. The field is negative inside, and y is up.
 * @example surface({ cells: 32, glsl: 'float sdf(vec3 p) { return length(p) - 0.8; }' })
 */
declare function surface<const D extends SurfaceDeclaration>(declaration: D): Made<D, Surface>;

/**
 * `terrain({ inputs, params, glsl, bounds, cellSize, levels, detail, budget, vertices })`
 *
 * Makes endless ground of float sdf(vec3 p), meshed in chunks that grow coarser with their distance from the camera.
 * @example terrain({ levels: 2, cellSize: 4, glsl: 'float sdf(vec3 p) { return p.y - 30.0 * fbmNoise(p.xz / 200.0, vec2(4096), 4, 0.4, seed); }' })
 */
declare function terrain<const D extends TerrainDeclaration>(declaration: D): Made<D, Surface>;

/** A solid, or where its inputs are only named, the function that takes them. */
type Made<D, Result> = D extends { inputs: readonly [string, ...unknown[]] } ? (...given: unknown[]) => Result : Result;

interface Surface extends Texture {
  /**
   * `solid.view({ camera, material, ... })`
   *
   * Gives the picture of a solid as a texture. It takes the parameters of surfaceView, or for a volume of volumeView.
   * @example surface({ cells: 32, glsl: 'float sdf(vec3 p) { return length(p) - 0.8; }' }).view({ wireframe: true })
   */
  view(options?: ViewOptions<SurfaceViewOptions, 'material' | 'steep' | 'peak'>): Texture;
}

interface Volume extends Texture {
  view(options?: ViewOptions<VolumeViewOptions, never>): Texture;
}

type ViewOptions<Options, Layers extends string> = Omit<Options, 'camera' | Layers> & {
  [Layer in Layers]?: Input | Material;
} & {
  camera?:
    | VolumeViewOptions['camera']
    | Pick<VolumeViewOptions, 'position' | 'target' | 'yaw' | 'pitch' | 'roll' | 'distance' | 'fov'>;
};

interface SolidDeclaration extends Pick<Declaration, 'doc' | 'params'>, CommonOptions {
  glsl: string;
  /** Each name with its texture or volume, or a list as a filter has. */
  inputs?: { [name: string]: Input } | Declaration['inputs'];
}

interface VolumeDeclaration extends SolidDeclaration {
  /** Voxels along each side, or [x, y, z]. */
  size?: Vector<number>;
}

interface MeshDeclaration extends SolidDeclaration {
  /** The lowest and the highest corner. */
  bounds?: readonly [Vector, Vector];
  /** Sharp keeps edges and corners; average is smoother and quicker. */
  vertices?: 'sharp' | 'average';
}

interface SurfaceDeclaration extends MeshDeclaration {
  /** Along the longest side of the bounds. */
  cells?: Moving;
}

interface TerrainDeclaration extends MeshDeclaration {
  /** The side of the finest cells. */
  cellSize?: number;
  /** Of detail. Each doubles the size of the cells, and how far the terrain reaches. */
  levels?: number;
  /** A chunk splits when the camera is nearer than this many of its widths. */
  detail?: number;
  /** The chunks that one frame in the window may mesh. */
  budget?: number;
}

type Defined<Name, Result> = Name extends keyof OwnOperators<Result>
  ? OwnOperators<Result>[Name]
  : (...given: unknown[]) => Result;
type Stem<Path> = Path extends `${string}/${infer Rest}` ? Stem<Rest> : Path extends `${infer S}.${string}` ? S : Path;
type Given<D extends Declaration> = {
  [Declared in NonNullable<D['inputs']>[number] as NameOf<Declared>]: Received<Declared>;
} & {
  [Name in keyof D['params']]: any;
};
type Received<Declared> = Declared extends { list: true } ? any[] : Declared extends { type: 'material' } ? Material : Texture;
type NameOf<Declared> = Declared extends { name: infer Name extends string } ? Name : Declared & string;

interface Declaration {
  /** The help text. */
  doc?: string;
  /** An expression that shows the operator off. */
  example?: string;
  /** Up to 8. One with a value is optional, and is passed by name. */
  inputs?: readonly (string | InputDeclaration)[];
  /** Each is a default, or an object. */
  params?: { [name: string]: ParamDeclaration | Input | boolean | null | readonly unknown[] };
  /** What seed, hdr, wrap and filter are when a call leaves them out. */
  defaults?: CommonOptions;
  /** The result tiles when the inputs do. */
  tiles?: boolean;
  /** The pattern is tied to pixels, so it changes with the size. */
  perPixel?: boolean;
  /** It only moves the pixels of its first input about. It then takes a material too, and `{ normals: true }`. */
  moves?: boolean;
}

interface InputDeclaration {
  name: string;
  doc?: string;
  /** A subroutine may take a material. With one as its first input, it is a method of materials. */
  type?: 'texture' | 'material';
  /** A material input also takes a list, of materials or of textures. The body always gets a list. */
  list?: boolean;
  /** The default, which makes it optional. */
  value?: Input | Maps | null;
  /** Passed only by name. */
  named?: boolean;
  mipmaps?: boolean;
}

interface ParamDeclaration {
  /** The default. */
  value?: unknown;
  /** Inferred from the value when left out. */
  type?: ParamType | (string & {});
  /** The lower end of its slider. */
  min?: number;
  /** The upper end of its slider. */
  max?: number;
  /** The names of an enum. */
  options?: readonly (string | number)[];
  doc?: string;
  /** Passed only by name. */
  named?: boolean;
  /** Takes all remaining arguments as one list. */
  rest?: boolean;
  /** The parameter whose value is the default. */
  follows?: string;
  /** False refuses a texture. */
  perPixel?: boolean;
  /** Compiles an int in, unless a signal drives it. */
  specialize?: boolean;
  /** A number for each option of an enum, by which a call may choose it too. */
  codes?: number[];
  /** Rounds a count up to even. */
  even?: boolean;
  /** The enum parameter that says how a gradient or a curve is interpolated. */
  mode?: string;
  /** After how much the picture repeats. Whole periods are taken off before the number becomes a float. */
  period?: number | string;
  mipmaps?: boolean;
}

interface FilterDeclaration extends Declaration {
  /** Defines `vec4 pixel(vec2 uv)`, or `float pixel(vec2 uv)` for grey. */
  glsl: string;
  name?: string;
  /** A number, a formula over the parameters, or a list of stages. */
  passes?: number | string | readonly StageDeclaration[];
  /** Named formulas, for later formulas and for the GLSL. */
  lets?: { [name: string]: number | string };
  /** What `lookup(p)` reads. */
  lookup?: 'hash' | 'text' | 'spectrum' | 'waveform' | 'phoenix-hash' | 'phoenix-curves' | 'phoenix-text';
  /** The image parameter whose size the result has. */
  size?: string;
  /** Opaque grey inputs and colours give an opaque grey result. */
  keepsGrey?: boolean;
  /** A formula that says when the result is opaque grey. */
  grey?: boolean | number | string;
  /** What the result's alpha means, or the inputs and colours that it comes from. */
  alpha?: 'data' | 'coverage' | (string & {}) | readonly string[];
  /** Reads inputs as the built-in operators do: weighted by coverage, and images averaged over each pixel. */
  resample?: boolean;
  /** It reads its inputs without enlarging or shrinking them, which spares work in an exact texture. */
  rigid?: boolean;
  /** The work for a pixel, where a colour adjustment is 1. */
  cost?: number | string;
}

interface StageDeclaration {
  name?: string;
  repeat?: number | string;
  width?: number | string;
  height?: number | string;
  float?: boolean;
  mipmaps?: boolean;
  persistent?: boolean;
  instances?: number | string;
  blend?: 'over' | 'add' | 'max';
}

/**
 * `time`
 *
 * The clock, in seconds.
 * @example noise(3, { evolve: time.mul(0.2) })
 */
declare const time: Signal;
/**
 * `beat`
 *
 * The clock, in beats. Files are rendered at 120 a minute.
 */
declare const beat: Signal;
/**
 * `frame`
 *
 * The number of the frame, from 0.
 */
declare const frame: Signal;

/** The pointer in the window. */
declare namespace mouse {
  /**
   * `mouse.x`
   *
   * From 0 at the picture's left edge to 1 at its right.
   */
  const x: Signal;
  /**
   * `mouse.y`
   *
   * From 0 at the picture's top edge to 1 at its bottom.
   */
  const y: Signal;
  /**
   * `mouse.down`
   *
   * 1 while the button is held, else 0.
   */
  const down: Signal;
}

declare namespace midi {
  /**
   * `midi.bend`
   *
   * The pitch wheel, from -1 to 1.
   */
  const bend: Signal;
}

declare namespace audio {
  /**
   * `audio.level`
   *
   * The loudness, from 0 to 1.
   */
  const level: Signal;
  /**
   * `audio.onset`
   *
   * Jumps to 1 when a sound starts, and falls back to 0.
   */
  const onset: Signal;
}

declare namespace console {
  /**
   * `console.log(...values)`
   *
   * Prints a line. console.warn and console.error print theirs to standard error.
   */
  function log(...values: unknown[]): void;
  function info(...values: unknown[]): void;
  function debug(...values: unknown[]): void;
  function warn(...values: unknown[]): void;
  function error(...values: unknown[]): void;
}
