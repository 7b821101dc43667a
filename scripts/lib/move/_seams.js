// One axis at a time, a band from the inside of the picture is laid over the two borders, and trimmed on both sides along
// the path where it differs least from what it covers. The search runs on a square grid, on which x crosses the borders.

const AXES = ['x', 'y'];

// Gives the band's share of each pixel in red, and how far away it was taken from in green.
const findSeams = filter('findSeams', {
  inputs: [{ name: 'guide', mipmaps: true }],
  params: { overlap: { value: 0.25, perPixel: false }, feather: { value: 0, perPixel: false }, axis: { options: AXES } },
  lets: { grid: 'clamp(pow(2, ceil(log2(max(width, height)))), 32, 256)' },
  passes: [
    { name: 'picture', width: 'grid', height: 'grid', float: true },
    { width: 'grid', height: 32, float: true },
    { name: 'shift', width: 1, height: 1, float: true },
    { name: 'costs', width: 'grid', height: 'grid', float: true },
    { name: 'pins', width: 2, height: 1, float: true },
    { repeat: 'grid + 2', width: 'grid', height: '1 + grid / 16', float: true },
    { width: 1, height: 'grid', float: true },
    { width: 'grid', height: 'grid', float: true },
    {},
  ],
  alpha: [],
  cost: 200,
  glsl: `
    #include "color/alpha.glsl"
    #include "move/frame.glsl"

    const int SHRINK = 0, SCORE_SHIFTS = 1, PICK_SHIFT = 2, COMPARE = 3, PIN = 4, ADVANCE = 5, TRACE = 6, FILL = 7;
    const int SCORE_ROWS = 32, LONGEST_RUN = 10;
    const float BARRED = 1e6;
    #define GRID int(grid + 0.5)
    #define HALF (GRID / 2)

    vec2 turned(vec2 v) { return axis == axis_x ? v : v.yx; }

    vec4 cellOf(sampler2D cells, int column, int row) { return texelFetch(cells, ivec2(column, row) & (GRID - 1), 0); }

    int reach() { return clamp(int(grid * overlap / turned(frameExtent(outputSize)).x), 3, HALF); }

    float featherCells() { return max(feather * grid / turned(frameExtent(outputSize)).x, 0.5); }

    // A seam keeps this far from the border, which a mipmap or a slope would otherwise see it on.
    int margin() { return max(min(reach() / 8 + int(featherCells()), reach() / 2), 2); }

    int chosenShift() { return int(cellOf(shiftSampler, 0, 0).r); }

    // Between the picture and the band, in a column that may be counted back from the right border.
    float difference(int column, int row, int away) {
      return distance(cellOf(pictureSampler, column, row), cellOf(pictureSampler, column + away, row));
    }

    float scoreOfShift(int away, int group) {
      bool fits = away >= reach() && away <= GRID - reach();
      int rows = fits ? GRID / SCORE_ROWS : 0;
      float sum = fits ? 0.0 : BARRED;
      for (int row = group * rows; row < (group + 1) * rows; row++) {
        for (int column = (row & 3) - reach(); column < reach(); column += 4) sum += difference(column, row, away);
      }
      return sum;
    }

    // Among shifts that are about as good, the one nearest to a half repeats the picture least visibly.
    int bestShift() {
      int best = HALF;
      float least = 1e30;
      for (int away = 0; away < GRID; away++) {
        float score = 1e-3;
        for (int group = 0; group < SCORE_ROWS; group++) score += cellOf(previousSampler, away, group).r;
        score *= 1.0 + 0.2 * abs(float(away - HALF)) / grid;
        if (score < least) { least = score; best = away; }
      }
      return best;
    }

    // Of a cut just left of a cell. The middle is barred, so that the two seams can share one picture.
    float costOfCut(ivec2 cell) {
      int inwards = min(cell.x, GRID - cell.x);
      float apart = 0.5 * (difference(cell.x - 1, cell.y, chosenShift()) + difference(cell.x, cell.y, chosenShift()));
      // Squared, so that a long faint seam wins over a short plain one. Where all is alike, the band stays narrow.
      return inwards < margin() || inwards >= reach() ? BARRED : apart * apart + 1e-5 * (1.0 + float(inwards) / grid);
    }

    // A seam starts and ends in one column, so that it tiles itself.
    int pin(int side) {
      int best = 0;
      float least = 1e30;
      for (int column = side * HALF; column < (side + 1) * HALF; column++) {
        float sum = 0.0;
        for (int row = -GRID / 8; row <= GRID / 8; row++) sum += cellOf(costsSampler, column, row).r / float(4 + abs(row));
        if (sum < least) { least = sum; best = column; }
      }
      return best;
    }

    int pinned(int side) { return int(cellOf(pinsSampler, side, 0).r); }

    // The cost of the cheapest path to a cell of the next row, and how far aside it was in the row before.
    vec2 advance(int column, int row, int longestRun) {
      vec2 best = vec2(1e30, 0.0), runs = vec2(0.0);
      for (int aside = 0; aside <= longestRun; aside++) {
        runs += vec2(cellOf(costsSampler, column - aside, row).r, cellOf(costsSampler, column + aside, row).r);
        vec2 totals = runs + vec2(cellOf(previousSampler, column - aside, 0).r, cellOf(previousSampler, column + aside, 0).r);
        if (totals.x < best.x) best = vec2(totals.x, -aside);
        if (totals.y < best.x) best = vec2(totals.y, aside);
      }
      return best;
    }

    // Each pass takes one row of the grid. The top row of texels holds what advance gave. Those below log the earlier
    // sidesteps, four of 5 bits in each channel, because every pass must copy them.
    vec4 search(ivec2 texel) {
      if (stagePass == 0) return vec4(texel.y > 0 || texel.x == pinned(texel.x / HALF) ? 0.0 : BARRED, 0.0, 0.0, 0.0);
      vec2 next = advance(texel.x, stagePass, texel.y == 0 ? LONGEST_RUN : -1);
      if (texel.y == 0) return vec4(next, 0.0, 0.0);
      int row = max(stagePass - 2, 0), sidestep = int(cellOf(previousSampler, texel.x, 0).g) + LONGEST_RUN;
      vec4 channel = vec4(equal(ivec4(0, 1, 2, 3), ivec4(row >> 2 & 3))) * float(stagePass >= 2 && texel.y == 1 + (row >> 4));
      return cellOf(previousSampler, texel.x, texel.y) + channel * float(sidestep << 5 * (row & 3));
    }

    int trace(int side, int wantedRow) {
      int column = pinned(side);
      for (int row = GRID - 1; row >= wantedRow; row--) {
        int logged = int(cellOf(previousSampler, column, 1 + (row >> 4))[row >> 2 & 3]);
        column += (logged >> 5 * (row & 3) & 31) - LONGEST_RUN;
      }
      return column;
    }

    // How many cells a place lies inside the band.
    float depthInBand(int column, int row) {
      vec2 seams = cellOf(previousSampler, 0, row).rg;
      return max(seams.x - float(column) - 0.5, float(column) + 0.5 - seams.y);
    }

    // A fade leaves no ghost where the two sides are nearly alike, and hides a small step in the light.
    float share(ivec2 cell) {
      float width = featherCells();
      float faded = 0.0;
      for (int tap = -4; tap <= 4; tap++) {
        faded += smoothstep(-width, width, depthInBand(cell.x, cell.y + int(0.25 * width * float(tap)))) / 9.0;
      }
      float inwards = float(min(cell.x, GRID - 1 - cell.x));
      faded = min(max(faded, 1.0 - inwards / width), max(float(reach()) - inwards, 0.0) / width);
      float unlike = inwards < 1.0 ? 1.0 : smoothstep(0.05, 0.15, difference(cell.x, cell.y, chosenShift()));
      return mix(faded, step(0.0, depthInBand(cell.x, cell.y)), unlike);
    }

    vec4 pixel(vec2 uv) {
      ivec2 cell = ivec2(uv * resolution);
      if (stage == SHRINK) return premultiply(guide(turned(uv), max(log2(min(guideSize.x, guideSize.y) / grid), 0.0)));
      if (stage == SCORE_SHIFTS) return vec4(scoreOfShift(cell.x, cell.y));
      if (stage == PICK_SHIFT) return vec4(bestShift());
      if (stage == COMPARE) return vec4(costOfCut(cell));
      if (stage == PIN) return vec4(pin(cell.x));
      if (stage == ADVANCE) return search(cell);
      if (stage == TRACE) return vec4(trace(0, cell.y), trace(1, cell.y), 0.0, 1.0);
      if (stage == FILL) return vec4(vec3(share(cell)), 1.0);
      return vec4(smoothstep(0.1, 0.9, previous(turned(uv)).r), float(chosenShift()) / grid, 0.0, 1.0);
    }`,
});

// The band moves by whole pixels, so it stays as sharp as it was.
const layBand = filter('layBand', {
  inputs: ['source', 'seams'],
  params: { axis: { options: AXES } },
  alpha: ['source'],
  rigid: true,
  grey: 'grey(source)',
  cost: 4,
  glsl: `
    #include "color/alpha.glsl"

    vec4 pixel(vec2 uv) {
      vec2 found = seams().rg;
      vec2 away = floor(found.g * resolution + 0.51) / resolution * (axis == axis_x ? vec2(1.0, 0.0) : vec2(0.0, 1.0));
      vec4 own = source(uv), band = source(fract(uv + away));
      if (found.r <= 0.0 || found.r >= 1.0) return found.r <= 0.0 ? own : band;
      return unpremultiply(mix(premultiply(own), premultiply(band), found.r));
    }`,
});

/** @type {(source: Texture, guide: Texture, overlap: Moving, feather: Moving) => Texture} */
export const cutSeams = (source, guide, overlap, feather) => {
  /** @type {(picture: Texture, axis: 'x' | 'y') => Texture} */
  const seamsOf = (picture, axis) => findSeams(picture, overlap, feather, axis, { hdr: false, wrap: 'repeat', filter: 'linear' });
  const across = seamsOf(guide, 'x');
  const down = seamsOf(layBand(guide, across, 'x'), 'y');
  return layBand(layBand(source, across, 'x'), down, 'y');
};
