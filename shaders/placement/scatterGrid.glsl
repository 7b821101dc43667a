/*{
  "doc": "Puts a copy of a picture in each cell of a grid. The copies wrap around the edges.",
  "example": "star().scatterGrid(6, 1, { spread: 40, tint: 'candy' })",
  "inputs": [
    { "name": "source", "mipmaps": true, "doc": "The picture to copy. One of another shape than the result is fitted inside." },
    { "name": "density", "value": "#fff", "doc": "The chance that a copy appears, read at its centre like the other maps." },
    { "name": "sizeMap", "value": "#fff", "doc": "Shrinks the copies where it is dark." },
    { "name": "angleMap", "value": "#000", "doc": "Turns the copies: a full turn at white." },
    { "name": "tintMap", "value": "#fff", "doc": "Multiplies the copies' colours." },
    { "name": "ground", "value": "#000", "doc": "Heights that the copies drape over, and that show between them." }
  ],
  "params": {
    "count": { "type": "count", "value": 6, "min": 1, "max": 64, "doc": "Cells along the shorter side." },
    "size": { "value": 1, "min": 0, "max": 3, "doc": "The shorter side of the largest copy, in cells." },
    "jitter": { "value": 0, "min": 0, "max": 1, "named": true, "perPixel": false, "doc": "How far the copies stray from the centres of their cells." },
    "stagger": { "value": false, "named": true, "doc": "Moves every other row by half a cell, and rounds the rows up to even." },
    "variation": { "value": 0, "min": 0, "max": 1, "named": true, "perPixel": false, "doc": "How much smaller a copy may be, at random." },
    "angle": { "value": 0, "min": -180, "max": 180, "named": true, "perPixel": false, "period": 360, "doc": "Turns every copy." },
    "spread": { "value": 0, "min": 0, "max": 360, "named": true, "perPixel": false, "doc": "The range of random turns." },
    "tint": { "type": "gradient", "value": ["#666", "#fff"], "named": true, "doc": "Multiplies each copy: one colour, or a random one from a list of colours or a palette." },
    "blend": { "value": "max", "options": ["max", "add", "over", "stencil", "height"], "named": true, "doc": "Where copies overlap: the brightest, their sum, or one over the other by its alpha. A stencil paints the tint where the picture is white. With `height`, the picture is a height, empty where it is black or transparent, and the highest copy wins each pixel." },
    "background": { "value": "#000", "named": true, "doc": "What lies behind the copies." },
    "output": { "value": "height", "options": ["height", "value", "color", "uv", "mask", "all"], "named": true, "doc": "What to show of the copy that wins: its height, which no tint changes; a random grey; a random colour, or its tint if one is given; the position in it as red and green; or white. `all` has the position in the source, the grey and the height as its four channels. Any but the first implies the blend `height`." },
    "stretch": { "value": 1, "min": 0.25, "max": 4, "named": true, "doc": "Makes each copy this many times as wide, before it is turned." },
    "minDistance": { "value": 0, "min": 0, "max": 0.5, "named": true, "doc": "The least length between the centres of two copies. One that finds no such place is left out." },
    "lift": { "value": 0, "min": 0, "max": 1, "named": true, "perPixel": false, "doc": "How much a copy may be raised, at random." },
    "tilt": { "value": 0, "min": 0, "max": 1, "named": true, "perPixel": false, "doc": "How much higher one side of a copy may be than the other, in a random direction." },
    "sink": { "value": 0, "min": 0, "max": 1, "named": true, "perPixel": false, "doc": "Lowers every copy. What comes to lie under the `ground` is hidden." },
    "drape": { "value": 1, "min": 0, "max": 1, "named": true, "perPixel": false, "doc": "1 bends a copy to the `ground`, like a leaf. 0 sets it on the height at its centre, like a stone." },
    "choices": { "type": "int", "value": 1, "min": 1, "max": 16, "named": true, "doc": "Reads the source as a sheet of this many pictures, in 2, 4, 8 or more rows of as many, and gives each copy one of them." }
  },
  "lets": {
    "columns": "count.x",
    "rows": "stagger ? 2 * ceil(count.y / 2) : count.y",
    "largest": "clamp(size * min(width / count.x, height / rows) / min(width, height), 0, 4)",
    "widening": "clamp(stretch, 0, max(4 / max(largest, 0.001), 1))",
    "diagonal": "largest * sqrt(pow(widening * width, 2) + height * height)",
    "sheetRows": "pow(2, ceil(log2(max(choices, 1)) / 2 - 0.000001))",
    "byHeight": "blend == blend_height || output != output_height",
    "spacing": "max(minDistance, 0)",
    "wrapsX": "min(ceil((diagonal + 2) / width), 7) + 1",
    "wrapsY": "min(ceil((diagonal + 2) / height), 7) + 1",
    "points": "columns * rows",
    "quads": "points * wrapsX * wrapsY"
  },
  "passes": [
    { "repeat": "!byHeight && blend == blend_max", "instances": "quads", "blend": "max" },
    { "repeat": "!byHeight && blend == blend_add", "instances": "quads", "blend": "add" },
    { "repeat": "!byHeight && (blend == blend_over || blend == blend_stencil)", "instances": "quads" },
    { "repeat": "byHeight", "instances": "quads", "blend": "max", "float": true },
    {}
  ],
  "lookup": "spaced",
  "defaults": { "wrap": "clamp" },
  "alpha": ["background"], "cost": 60, "tiles": true
}*/
#include "_stamps.glsl"

// Steps of a large prime visit every cell, in an order that has no direction to show in the overlaps.
int stampNumber(int order) {
  return int(uint(order) * 4093u % uint(count.x * rows));
}

vec2 stampCentre(int number, vec2 random) {
  ivec2 cell = ivec2(number % int(count.x), number / int(count.x));
  float shift = stagger ? 0.5 * float(cell.y % 2) : 0.0;
  return (vec2(cell) + vec2(shift, 0.0) + 0.5 + jitter * (random - 0.5)) / vec2(count.x, rows);
}
