// Grunge that covers areas. Clouds are soft everywhere; these have sharp edges on one side, and grain that comes and goes.
#include "grunge/site.glsl"

// A deposit that ends sharply at a level, and thins out over `width` on the inside.
float grungeRim(Field field, float level, float width) {
  float blurred = sqrt(width * width + field.unseen);
  return grungeAbove(field, level, 0.015) * width / blurred * exp(-max(field.level - level, 0.0) / blurred);
}

float grungeDirt(Site site, float much) {
  Field grain = grungeField(site, vec2(30.0), 4, 1.0, 0);
  float before = grungeField(site, vec2(1.0), 3, 0.6, 1).level;
  float gather = 0.3 * before + 3.6 * (much - 0.5);
  float dirt = 0.0;
  for (int i = 0; i < 5; i++) {
    Field crust = grungeField(site, vec2(0.8 * pow(1.8, float(i))), 5, 0.66, 2 + i);
    // Each crust crumbles where the one before is thick, and has a clean edge elsewhere.
    Field crumbled = grungeSum(crust, grain, 0.12 + 0.8 * smoothstep(-0.8, 1.5, before));
    float level = 0.9 + 0.17 * float(i) - gather;
    float thickness = clamp(0.3 + 0.04 * float(i) - 0.12 * before + 0.05 * grain.level, 0.0, 1.0);
    dirt = grungeOver(dirt, thickness * (grungeAbove(crumbled, level, 0.04) + 0.6 * grungeRim(crumbled, level, 0.3)));
    dirt = grungeOver(dirt, 0.08 * grungeAbove(crumbled, level - 0.6, 0.6));
    before = crust.level;
  }
  return grungeOver(dirt, 0.6 * grungeAbove(grain, 2.3 - 0.3 * gather - 0.25 * before, 0.12));
}

float grungeStains(Site site, float much) {
  Field grain = grungeField(site, vec2(10.0), 5, 0.85, 0);
  float before = grungeField(site, vec2(2.0), 3, 0.6, 1).level;
  float stain = 0.0;
  for (int i = 0; i < 4; i++) {
    Field wet = grungeField(site, vec2(0.7 + 0.45 * float(i)), 6, 0.47, 2 + i);
    wet = grungeSum(wet, grain, 0.015 + 0.09 * smoothstep(0.0, 1.5, -before));
    float shore = 2.3 - 3.0 * much;
    // A puddle dries in steps, and leaves a line at each.
    float lines = grungeRim(wet, shore, 0.05) + 0.5 * grungeRim(wet, shore + 0.3 + 0.12 * before, 0.04);
    float wash = 0.3 * grungeRim(wet, shore, 0.45) + 0.09 * grungeAbove(wet, shore, 0.1);
    stain = grungeOver(stain, (0.6 * lines * smoothstep(-1.5, 1.2, before) + wash * (1.0 + 0.3 * before)) * (1.0 + 0.2 * grain.level));
    before = wet.level;
  }
  return stain;
}

// Around 0, with a deviation near 0.2.
float grungeMottle(Site site) {
  Field grain = grungeField(site, vec2(24.0), 4, 1.0, 0);
  float before = grungeField(site, vec2(1.0), 4, 0.65, 1).level;
  float tone = 0.07 * before;
  float graininess = 0.05;
  for (int i = 0; i < 6; i++) {
    Field skin = grungeField(site, vec2(0.5 * pow(1.65, float(i))), 6, 0.64, 2 + i);
    Field crumbled = grungeSum(skin, grain, 0.08 + 0.5 * smoothstep(-0.3, 1.5, before));
    float level = 0.4 + 0.16 * float(i);
    float side = (i & 1) == 0 ? 1.0 : -1.0;
    float covered = grungeAbove(crumbled, level, 0.03 + 0.5 * smoothstep(0.0, 1.5, -before));
    // A skin hides some of what is under it, grain included.
    tone = mix(tone, side * 0.3 + 0.1 * before, (0.5 - 0.05 * float(i)) * covered) + side * 0.16 * grungeRim(crumbled, level, 0.2) * smoothstep(-0.5, 0.5, before);
    graininess = mix(graininess, 0.075 - 0.06 * side, 0.55 * covered);
    tone += 0.015 * skin.level;
    before = skin.level;
  }
  return 1.3 * (tone + graininess * grain.level);
}
