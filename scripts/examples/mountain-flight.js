// A flight up an endless valley. Ridged noise raises the mountains, and 3D noise undercuts their cliffs.
export const mountains = terrain({
  bounds: [[-128, -16, -128], [128, 368, 128]],
  cellSize: 2,
  levels: 5,
  detail: 3,
  seed: 7,
  params: { relief: { value: 330, min: 100, max: 350 } },
  glsl: `
    const vec2 ENDLESS = vec2(65536.0);
    float ridges(vec2 at) {
      float sum = 0.0, weight = 0.55, crest = 1.0, wavelength = 900.0;
      for (int i = 0; i < 8; i++) {
        float ridge = 1.0 - min(abs(perlinNoise(at / wavelength, ENDLESS, seed + i)) * 1.25, 1.0);
        // Octaves finer than the chunk's cells would only be noise.
        sum += weight * crest * mix(0.5, ridge * ridge, smoothstep(1.0, 3.0, wavelength / spacing));
        crest = clamp(sum * 2.2, 0.25, 1.0);
        at = mat2(0.8, 0.6, -0.6, 0.8) * at + 311.0;
        wavelength *= 0.48;
        weight *= 0.47;
      }
      return sum;
    }
    float sdf(vec3 p) {
      float valley = smoothstep(0.0, 520.0, abs(p.x - 120.0 * sin(p.z / 420.0)));
      float height = relief * ridges(p.xz) * mix(0.12, 1.0, valley);
      return p.y - height + 7.0 * valley * simplexNoise(p / 70.0, vec3(65536.0), seed);
    }`,
});

const meadow = noise(5, 8, 0.65).colorize([0.3, '#2c4420'], [0.5, '#55692c'], [0.7, '#8a8446']);
const snow = material({ albedo: '#f4f7ff', height: noise(6), roughness: 0.6 });
const along = (t) => -60 * t;

show(
  mountains.view({
    camera: { position: [(t) => 120 * Math.sin(along(t) / 420), 170, along], yaw: 8, pitch: 7, fov: 50 },
    material: meadow,
    steep: materials.rock(),
    peak: snow,
    tileSize: 110,
    steepAngle: 40,
    peakHeight: 165,
    sunYaw: -75,
    sunPitch: 19,
    fog: 1.3,
  }),
);
