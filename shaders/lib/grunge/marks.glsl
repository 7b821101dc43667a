// Grunge that is made of separate marks: many small ones and few large ones, gathered in places.
#include "grunge/site.glsl"
#include "shape/coverage.glsl"

// A disc that keeps its weight when it is smaller than a pixel.
float grungeDisc(float toCentre, float radius, float feather, float pixel) {
  float drawn = max(radius, 0.6 * pixel);
  return radius * radius / (drawn * drawn) * shapeCoverage(toCentre - drawn, feather, pixel);
}

// Fades from a layer's marks to their mean, as its cells shrink to a pixel.
float grungeResolved(float marks, float mean, Cell cell) {
  return mix(marks, mean, smoothstep(0.4, 1.0, cell.pixel));
}

float grungeSpots(Site site, float much) {
  float crowd = 0.7 * much * exp(0.9 * grungeField(site, vec2(1.0), 3, 0.6, 0).level);
  vec2 ragged = vec2(grungeField(site, vec2(9.0), 5, 0.6, 1).level, grungeField(site, vec2(9.0), 5, 0.6, 2).level);
  float spots = 0.0;
  for (int i = 0; i < 14; i++) {
    float finer = 1.5 * pow(1.25, float(i));
    Cell cell = grungeCell(site, vec2(finer), i);
    float radius = 0.04 + 0.16 * cell.random.z * cell.random.z;
    vec2 p = grungeTurned(cell.p - (cell.random.xy - 0.5) * (0.9 - 3.0 * radius), cell.more.x);
    p = p * vec2(1.0, 1.0 + 0.6 * cell.more.w * cell.more.w) + radius * (0.06 + 0.2 * cell.more.y) * ragged;
    float disc = grungeDisc(length(p), radius, 0.6 * radius * cell.more.y * cell.more.y, cell.pixel);
    // A large drop dries thin in the middle.
    float hollow = (1.0 - smoothstep(0.3 * radius, radius, length(p))) * cell.more.w * max(0.8 - 0.12 * float(i), 0.0);
    float spot = disc * (1.0 - hollow) * (0.3 + 0.7 * cell.more.z) * (1.0 + 0.1 * ragged.x);
    float chance = i < 4 ? 0.8 * much : crowd / (1.0 + crowd);
    spots = grungeOver(spots, grungeResolved(spot * grungePresent(cell.random.w, chance), 0.021 * chance, cell));
  }
  return spots;
}

// One curved hair, which tapers to both ends. Its girth is in cells of the layer.
float grungeHair(Cell cell, float girth, float curl) {
  float reach = 0.18 + 0.24 * cell.random.z;
  vec2 p = grungeTurned(cell.p - (cell.random.xy - 0.5) * (0.86 - 2.0 * reach), cell.more.x);
  float along = clamp(p.x / reach, -1.0, 1.0);
  float bow = curl * (cell.more.y - 0.5), wave = curl * (cell.more.w - 0.5);
  float taper = 1.0 - along * along;
  float offset = reach * (bow * (taper - 0.5) + wave * along * taper);
  float slope = wave * (3.0 * taper - 2.0) - 2.0 * bow * along;
  float toHair = abs(p.y - offset) * inversesqrt(1.0 + slope * slope);
  return shapeStroke(toHair, girth * sqrt(taper), 0.0, cell.pixel);
}

float grungeFibers(Site site, float much) {
  float crowd = 1.6 * much * exp(0.4 * grungeField(site, vec2(1.0), 3, 0.6, 0).level);
  Field fuzz = grungeField(site, vec2(30.0), 3, 0.9, 1);
  float fibers = 0.07 * crowd * grungeAbove(fuzz, 0.3, 0.8);
  for (int i = 0; i < 40; i++) {
    // The short ones lie deeper, and are fainter.
    float depth = 1.0 - float(i) / 40.0;
    float finer = 1.5 + 9.0 * depth * depth;
    Cell cell = grungeCell(site, vec2(finer), i);
    float hair = grungeHair(cell, finer * (0.003 + 0.006 * cell.more.z * cell.more.z), 1.1);
    float light = (1.0 - 0.6 * depth) * (0.45 + 0.55 * cell.more.z) * (1.0 + 0.15 * fuzz.level);
    fibers = grungeOver(fibers, hair * light * grungePresent(cell.random.w, crowd));
  }
  return fibers;
}

float grungeDust(Site site, float much) {
  float drift = grungeField(site, vec2(0.75), 6, 0.68, 0).level;
  Field powder = grungeField(site, vec2(50.0), 3, 1.0, 1);
  float crowd = much * exp(0.45 * drift);
  float chance = 0.7 * crowd / (1.0 + crowd);
  float dust = 0.3 * grungeAbove(powder, 2.3 - 1.9 * min(crowd, 1.5), 0.6);
  for (int i = 0; i < 8; i++) {
    Cell cell = grungeCell(site, vec2(4.0 * pow(1.4, float(i))), i);
    float radius = (0.015 + 0.06 * pow(cell.random.z, 3.0)) * (1.0 + 0.3 * float(i));
    vec2 p = grungeTurned(cell.p - (cell.random.xy - 0.5) * 0.55, cell.more.x) * vec2(0.75, 1.33);
    float speck = grungeDisc(length(p) * (1.0 + 0.15 * powder.level), radius, 0.0, cell.pixel) * (0.35 + 0.65 * cell.more.z);
    dust = grungeOver(dust, grungeResolved(speck * grungePresent(cell.random.w, chance), 0.015 * chance, cell));
    Cell lint = grungeCell(site, vec2(3.0 + float(i)), 100 + i);
    dust = grungeOver(dust, 0.6 * grungeHair(lint, 0.003 * (3.0 + float(i)), 2.0) * step(lint.random.w, 0.04) * much);
  }
  return dust;
}

// The lines that a cloth or a run of water leaves: noise along one coordinate, from 0 to 1.
float grungeLines(float x, float pixel, int key) {
  float sum = 0.0;
  for (int i = 0; i < 3; i++) {
    uvec2 sides = latticeWrappedSides(floor(x) + 4096.0, 65536.0, i, key);
    float line = mix(latticeVector(sides.x).x, latticeVector(sides.y).x, smoothstep(0.0, 1.0, fract(x)));
    sum += line * (1.0 - smoothstep(0.4, 1.4, pixel));
    x *= 2.7;
    pixel *= 2.7;
  }
  return clamp(0.5 + 0.27 * sum, 0.0, 1.0);
}

float grungeSmudges(Site site, float much) {
  Field grain = grungeField(site, vec2(14.0), 5, 0.9, 0);
  float uneven = grungeField(site, vec2(2.5), 4, 0.6, 1).level;
  float film = 0.14 * much * smoothstep(-2.0, 2.0, uneven);
  for (int i = 0; i < 20; i++) {
    Cell cell = grungeCell(site, vec2(0.3 + 0.06 * float(i)), i);
    vec2 p = grungeTurned(cell.p, cell.more.x);
    // A wipe is an arc, which starts with a ridge of what it pushes and trails off.
    float across = p.y + (0.3 + 1.2 * cell.more.y) * (p.x * p.x - 0.05) + 0.002 * uneven;
    float lines = grungeLines(across * 26.0, cell.pixel * 26.0, site.key + i + int(4096.0 * cell.random.x));
    float width = 0.07 + 0.16 * cell.random.z;
    float inside = 1.0 - length(vec2(p.x / 0.4, across / width)) + 0.5 * (lines - 0.5) + 0.04 * grain.level + 0.1 * uneven;
    float wipe = smoothstep(0.0, 0.7 + 1.2 * p.x + cell.pixel, inside) * (1.0 - smoothstep(0.4, 0.5, length(p)));
    wipe *= grungePresent(cell.random.w, much) * (0.12 + 0.45 * cell.more.z * cell.more.z) * (0.8 - p.x);
    film = grungeOver(film, wipe * (0.25 + lines) * (0.75 + 0.2 * uneven));
  }
  return film * (1.0 + 0.16 * grain.level);
}

float grungeLeaks(Site site, float much) {
  Field grain = grungeField(site, vec2(14.0, 9.0), 5, 0.9, 0);
  float runs = grungeField(site, vec2(5.0, 0.25), 6, 0.78, 1).level;
  float ledge = grungeField(site, vec2(2.0), 4, 0.6, 2).level;
  site.uv.x += (0.006 * ledge + 0.002 * grain.level) / site.cells.x;
  float leaks = 0.2 * much * smoothstep(-1.0, 2.5, runs + 0.5 * ledge);
  for (int i = 0; i < 16; i++) {
    // Broad curtains come first, and single drips last.
    float narrow = float(i) / 15.0;
    Cell cell = grungeCell(site, vec2(0.5 * pow(24.0, narrow), 0.25 + 0.3 * float(i & 1)), i);
    float lines = grungeLines(cell.p.x * 9.0 * (1.2 - narrow), cell.pixel * 9.0 * (1.2 - narrow), site.key + i + int(4096.0 * cell.random.x));
    float top = -0.46 + 0.3 * cell.random.y;
    float fallen = (cell.p.y - top + 0.008 * ledge + 0.004 * grain.level) / (0.46 - top);
    float reach = clamp((0.2 + 0.9 * lines * lines + 0.12 * runs) * (0.6 + cell.random.z) + 0.4 * narrow, 0.05, 1.0);
    float left = clamp(1.0 - fallen / reach, 0.0, 1.0);
    float width = mix(0.48, 0.1 + 0.16 * cell.more.x, narrow) * (0.6 + 0.4 * left);
    float body = shapeStroke(abs(cell.p.x), width, width, cell.pixel);
    float start = smoothstep(0.0, 0.012 + 0.3 * cell.more.y * (1.2 - lines), fallen);
    float strength = (0.3 + 0.55 * cell.more.z) * grungePresent(cell.random.w, much * (1.3 - 0.6 * narrow));
    leaks = grungeOver(leaks, body * start * left * strength * (0.6 + 0.8 * lines + 0.2 * runs));
  }
  return leaks * (1.0 + 0.16 * grain.level);
}
