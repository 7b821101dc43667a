/*{
  "doc": "The marks that use and weather leave, white on black. Use it as a mask.",
  "example": "grunge('dirt')",
  "params": {
    "kind": {
      "value": "dirt", "options": ["dirt", "spots", "stains", "leaks", "cracks", "fibers", "dust", "smudges", "mottle"],
      "doc": "Crusts of grime, spatter, dried puddles, runs of rain, broken lines, matted hairs, specks, or the marks of wiping. `mottle` is the uneven tone of an old surface: it lies around middle grey, to blend as an overlay."
    },
    "amount": { "value": 0.5, "min": 0, "max": 1, "doc": "How much there is. 0 leaves black, or for `mottle` plain grey." },
    "scale": { "type": "count", "value": 4, "min": 1, "max": 32, "doc": "The largest marks along the shorter side. A pair stretches them." }
  },
  "cost": 120, "tiles": true
}*/
#include "grunge/cracks.glsl"
#include "grunge/marks.glsl"
#include "grunge/patches.glsl"

float pixel(vec2 uv) {
  vec2 pixelInCells = scale / resolution;
  Site site = Site(uv, scale, max(pixelInCells.x, pixelInCells.y), int(hashBits(kind, seed)));
  float much = clamp(amount, 0.0, 1.0);
  if (kind == kind_mottle) return clamp(0.5 + much * grungeMottle(site), 0.0, 1.0);

  float mark = 0.0;
  if (kind == kind_dirt) mark = grungeDirt(site, much);
  if (kind == kind_spots) mark = grungeSpots(site, much);
  if (kind == kind_stains) mark = grungeStains(site, much);
  if (kind == kind_leaks) mark = grungeLeaks(site, much);
  if (kind == kind_cracks) mark = grungeCracks(site, much);
  if (kind == kind_fibers) mark = grungeFibers(site, much);
  if (kind == kind_dust) mark = grungeDust(site, much);
  if (kind == kind_smudges) mark = grungeSmudges(site, much);
  return clamp(mark, 0.0, 1.0) * min(10.0 * much, 1.0);
}
