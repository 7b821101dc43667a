// Finds the connected white areas of a picture whose borders join, in a number of passes that no shape can raise.
//
// Spreading a label from pixel to pixel takes as many steps as a spiral is long. But the outline of an area is a ring of
// links, and pointer jumping goes round any ring in a logarithmic number of passes. So the work is done on outlines:
//
//   LINK    Each upright side between a white and a black pixel points to the next one along its contour, which keeps
//           white on its right. All other pixels point left.
//   JUMP    Each side learns its contour's box, its kind, and its leader: the first of its sides in reading order.
//   CLAIM   Each leader finds the area that its contour bounds, or another contour of that area which leads there.
//   FOLLOW  Each leader copies the area from the end of that chain.
//   NAME    Each area gets random bits that don't depend on the picture's size.
//   SPREAD  Each white pixel copies the box and the bits from the contour on its left.
#include "hash/hash.glsl"
#include "_packing.glsl"

const int LINK = 0, JUMP = 1, CLAIM = 2, FOLLOW = 3, NAME = 4;
const ivec2 RIGHT = ivec2(1, 0), DOWN = ivec2(0, 1);

// Where the borders must not join, the grid has one more column and row, which are black.
ivec2 grid() {
  return ivec2(columns, rows);
}

// For a place that is at most one picture outside.
ivec2 wrapped(ivec2 place) {
  return place + grid() * (ivec2(lessThan(place, ivec2(0))) - ivec2(greaterThanEqual(place, grid())));
}

float brightness(ivec2 place) {
  ivec2 inside = min(wrapped(place), ivec2(outputSize) - 1);
  return inside == wrapped(place) ? texelFetch(shapesSampler, inside, 0).r : 0.0;
}

bool isWhite(ivec2 place) {
  return brightness(place) > 0.5;
}

// A side is stored in the pixel on its right.
bool hasSide(ivec2 place) {
  return isWhite(place) != isWhite(place - RIGHT);
}

bool comesBefore(ivec2 a, ivec2 b) {
  return a.y < b.y || (a.y == b.y && a.x < b.x);
}

// ---- Contours ----

// A stretch of a contour, from after one side up to another. A pixel that has no side has only an `end`.
struct Path {
  ivec2 end;
  ivec2 leader;
  ivec2 before, after; // How far it reaches from its start: left and up, right and down
  int turns;           // Where it turns to the right over a top, less where it does under a notch: modulo 4
  int turnsToLeader;
};

// The turns of a whole contour. One that goes round the picture has none, and bounds a band.
const int BAND_EDGE = 0, OUTLINE = 1, HOLE = 3;

vec4 packPath(Path path) {
  return vec4(packPair(path.end, path.turns & 1), packPair(path.leader, path.turns >> 1),
      packPair(path.before, path.turnsToLeader & 1), packPair(path.after, path.turnsToLeader >> 1));
}

Path unpackPath(vec4 texel) {
  ivec4 flags = ivec4(lessThan(texel, vec4(0.0)));
  return Path(unpackPair(texel.x), unpackPair(texel.y), unpackPair(texel.z), unpackPair(texel.w),
      flags.x + 2 * flags.y, flags.z + 2 * flags.w);
}

Path pathAt(sampler2D paths, ivec2 place) {
  return unpackPath(texelFetch(paths, place, 0));
}

Path link(ivec2 here) {
  if (!hasSide(here)) return Path(wrapped(here - RIGHT), NOWHERE, ivec2(0), ivec2(0), 0, 0);

  // The contour leaves this side upwards or downwards, and then runs between this row and the next.
  bool rises = isWhite(here);
  int ahead = rises ? -1 : 1;
  ivec2 white = rises ? here : here - RIGHT, black = rises ? here - RIGHT : here;
  bool convex = !isWhite(white + ahead * DOWN);
  bool straight = !convex && !isWhite(black + ahead * DOWN);
  int heading = convex == rises ? 1 : -1;
  ivec2 alongWhite = convex ? white : black + ahead * DOWN, alongBlack = convex ? white + ahead * DOWN : black;
  int run = 0;
  while (!straight && run < grid().x && isWhite(alongWhite + run * heading * RIGHT) && !isWhite(alongBlack + run * heading * RIGHT)) run++;

  bool endsConvex = !isWhite(alongWhite + run * heading * RIGHT);
  bool turnsBack = !straight && endsConvex == convex;
  ivec2 offset = ivec2(run * heading, turnsBack ? 0 : ahead);
  ivec2 end = wrapped(here + offset);
  int turns = turnsBack && heading == 1 ? (convex ? OUTLINE : HOLE) : 0;
  return Path(end, end, max(-offset, 0), max(offset, 0), turns, turns);
}

Path joined(ivec2 start, Path first, Path second) {
  // The end is known only up to whole pictures. That is enough until the box spans one, and then it no longer matters.
  ivec2 offset = wrapped(wrapped(first.end - start) + first.before) - first.before;
  bool overtaken = comesBefore(second.leader, first.leader);
  return Path(second.end, overtaken ? second.leader : first.leader,
      min(max(first.before, second.before - offset), grid()), min(max(first.after, second.after + offset), grid()),
      (first.turns + second.turns) & 3, overtaken ? (first.turns + second.turnsToLeader) & 3 : first.turnsToLeader);
}

// Makes a path up to eight times as long. A pixel that has no side ends up pointing to the nearest on its left.
Path jump(ivec2 here) {
  Path path = pathAt(previousSampler, here);
  for (int hop = 1; hop < 8; hop++) {
    Path next = pathAt(previousSampler, path.end);
    if (path.leader == NOWHERE && next.leader != NOWHERE) break;
    bool closed = path.leader != NOWHERE && next.leader == path.leader;
    path = joined(here, path, next);
    if (closed) break;
  }
  return path;
}

// The nearest side at a pixel or on its left. A row that has none gives NOWHERE.
ivec2 sideLeftOf(ivec2 place) {
  Path path = pathAt(contoursSampler, place);
  if (path.leader != NOWHERE) return place;
  return pathAt(contoursSampler, path.end).leader == NOWHERE ? NOWHERE : path.end;
}

// The leader through which a white pixel finds its area. In a row that is all white, that is the first pixel.
ivec2 leaderOf(ivec2 white) {
  ivec2 side = sideLeftOf(white);
  return side == NOWHERE ? ivec2(0, white.y) : pathAt(contoursSampler, side).leader;
}

// ---- Areas ----

struct Area {
  ivec2 label;        // The same for all of the area's contours
  ivec2 corner, size; // Its box, which may run over the borders
  ivec2 via;          // The leader to ask for those, or NOWHERE if they are known. After NAME, the random bits.
};

vec4 packArea(Area area) {
  return vec4(packPair(area.label, 0), packPair(area.corner, 0), packPair(area.size, 0), packPair(area.via, 0));
}

Area areaAt(ivec2 leader) {
  vec4 texel = texelFetch(previousSampler, leader, 0);
  return Area(unpackPair(texel.x), unpackPair(texel.y), unpackPair(texel.z), unpackPair(texel.w));
}

// One or more contours, with their box as seen from some pixel: `high` is the first column and row beyond it.
struct Border {
  ivec2 label;
  int kind;
  ivec2 low, high;
};

Border borderThrough(ivec2 side, ivec2 offset) {
  Path path = pathAt(contoursSampler, side);
  return Border(path.leader, pathAt(contoursSampler, path.leader).turnsToLeader, offset - path.before, offset + path.after + DOWN);
}

// The contour between a white pixel, which is `offset` from the viewer, and a black one next to it.
Border borderBetween(ivec2 white, ivec2 black, ivec2 offset) {
  if (white.y == black.y) return borderThrough(wrapped(max(white, black)), offset + max(white, black) - white);

  // The contour is level here, and ends on the left where the first of the two rows changes.
  ivec2 start = wrapped(white), own = sideLeftOf(start), other = sideLeftOf(wrapped(black));
  int toOwn = own == NOWHERE ? grid().x : wrapped(start - own).x;
  int toOther = other == NOWHERE ? grid().x : wrapped(start - other).x;
  if (min(toOwn, toOther) == grid().x) return Border(ivec2(NOWHERE.x, start.y), BAND_EDGE, offset, offset + ivec2(grid().x, 1));
  return toOwn <= toOther ? borderThrough(own, offset - toOwn * RIGHT) : borderThrough(other, offset + black - white - toOther * RIGHT);
}

// Walks once round the picture, and adds each contour that it leaves the area by, but for those of holes. Whatever lies
// beyond a contour is another area's, until that same contour comes again.
void survey(inout Border found, ivec2 start, ivec2 heading) {
  ivec2 leftBy = NOWHERE;
  bool wasWhite = true;
  int steps = heading.x == 0 ? grid().y : grid().x;
  for (int i = 1; i < steps + 1 && found.kind != OUTLINE; i++) {
    ivec2 to = start + i * heading, from = to - heading;
    if (isWhite(to) == wasWhite) continue;
    wasWhite = !wasWhite;
    Border crossed = borderBetween(wasWhite ? to : from, wasWhite ? from : to, (wasWhite ? to : from) - start);
    if (crossed.label == leftBy) {
      // To leave by it twice is to have come round to the band's next repeat.
      if (!wasWhite) break;
      leftBy = NOWHERE;
    } else if (leftBy == NOWHERE) {
      leftBy = crossed.label;
      if (crossed.kind == HOLE) continue;
      found = Border(comesBefore(crossed.label, found.label) ? crossed.label : found.label, crossed.kind,
          min(found.low, crossed.low), max(found.high, crossed.high));
    }
  }
}

Area areaWithin(Border border, ivec2 viewer) {
  ivec2 size = min(border.high - border.low, grid());
  ivec2 corner = wrapped(viewer + max(border.low, -grid()));
  return Area(border.label, corner * ivec2(lessThan(size, grid())), size, NOWHERE);
}

// An area has one outline, or is a band with two edges, or else is the only one that goes round the picture both ways.
Area claim(ivec2 leader) {
  if (hasSide(leader) && pathAt(contoursSampler, leader).turnsToLeader == OUTLINE) return areaWithin(borderThrough(leader, ivec2(0)), leader);

  // Most holes have an earlier contour on their left, and need no walk.
  ivec2 white = isWhite(leader) ? leader : wrapped(leader - RIGHT);
  ivec2 neighbour = leaderOf(white);
  if (comesBefore(neighbour, leader)) return Area(NOWHERE, ivec2(0), ivec2(0), neighbour);

  Border found = Border(NOWHERE, HOLE, ivec2(0), ivec2(1));
  for (int i = 0; i < 4; i++) survey(found, white, (i < 2 ? RIGHT : DOWN) * (i % 2 * 2 - 1));
  return found.kind == HOLE ? Area(NOWHERE, ivec2(0), grid(), NOWHERE) : areaWithin(found, white);
}

// Two passes of this many hops reach the end of a chain as long as the picture has pixels.
Area follow(ivec2 leader) {
  Area area = areaAt(leader);
  for (int hop = 0; hop < max(grid().x, grid().y) && area.via != NOWHERE; hop++) area = areaAt(area.via);
  return area;
}

// Whether a point lies in the area, to within the fraction of a pixel that a smooth edge tells.
bool contains(Area area, vec2 uv) {
  vec2 position = uv * outputSize - 0.5;
  ivec2 first = ivec2(floor(position)), brightest = first;
  float sum = 0.0, most = 0.0;
  for (int i = 0; i < 4; i++) {
    ivec2 place = first + ivec2(i % 2, i / 2);
    vec2 weights = 1.0 - abs(position - vec2(place));
    float level = brightness(place);
    sum += weights.x * weights.y * level;
    if (level > most) brightest = place;
    most = max(most, level);
  }
  return sum > 0.5 && most > 0.5 && areaAt(leaderOf(wrapped(brightest))).label == area.label;
}

// Ever finer grids have a random point in each cell, and an area is named after the first point that it contains.
// Its pixels would give it another name at each size.
uint nameOf(Area area) {
  int probes = 0;
  for (int level = 0; level < 16; level++) {
    int cells = 1 << level;
    ivec2 first = ivec2(floor((vec2(area.corner) - 0.5) / outputSize * float(cells)));
    ivec2 span = min(ivec2((vec2(area.corner + area.size) + 0.5) / outputSize * float(cells)) - first + 1, cells);
    uint least = 0xffffffffu;
    for (int i = 0; i < span.x * span.y && probes < 4096; i++, probes++) {
      ivec2 cell = (first + ivec2(i % span.x, i / span.x)) & (cells - 1);
      uint bits = hashBits(cell, level);
      if (contains(area, (vec2(cell) + hashVec2(hashBits(bits))) / float(cells))) least = min(least, bits);
    }
    if (least != 0xffffffffu) return least;
  }
  return hashBits(area.label, -1);
}

bool isLeader(ivec2 place) {
  ivec2 leader = pathAt(contoursSampler, place).leader;
  return leader == place || (place.x == 0 && leader == NOWHERE && isWhite(place) && sideLeftOf(place) == NOWHERE);
}

vec4 pixel(vec2 uv) {
  ivec2 here = ivec2(uv * resolution);
  if (stage == LINK) return packPath(link(here));
  if (stage == JUMP) return packPath(jump(here));
  if (stage > NAME) return isWhite(here) ? texelFetch(previousSampler, leaderOf(here), 0) : vec4(0.0);
  if (!isLeader(here)) return vec4(0.0);
  if (stage == CLAIM) return packArea(claim(here));
  if (stage == FOLLOW) return packArea(follow(here));
  Area area = areaAt(here);
  uint bits = nameOf(area);
  return packArea(Area(area.label, area.corner, area.size, ivec2(bits >> 15, bits) & NOWHERE));
}
