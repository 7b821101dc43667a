// A flight up an endless valley. Ridged noise raises the mountains, and 3D noise undercuts their cliffs.
export const mountains = terrain({
  bounds: [[-128, -16, -128], [128, 560, 128]],
  cellSize: 4,
  levels: 4,
  detail: 3,
  seed: 7,
  params: { relief: { value: 520, min: 100, max: 530 } },
  glsl: `
    const vec2 ENDLESS = vec2(65536.0);
    float ridges(vec2 at) {
      float sum = 0.0, weight = 0.55, crest = 1.0, wavelength = 900.0;
      for (int i = 0; i < 7; i++) {
        float ridge = 1.0 - min(abs(perlinNoise(at / wavelength, ENDLESS, seed + i)) * 1.25, 1.0);
        // Octaves finer than the chunk's cells would only be noise.
        sum += weight * crest * mix(0.5, ridge * ridge, smoothstep(1.0, 3.0, wavelength / spacing));
        crest = clamp(sum * 2.2, 0.25, 1.0);
        at = mat2(0.8, 0.6, -0.6, 0.8) * at + 311.0;
        wavelength *= 0.48;
        weight *= 0.45;
      }
      return sum;
    }
    float sdf(vec3 p) {
      float valley = smoothstep(0.0, 680.0, abs(p.x - 120.0 * sin(p.z / 420.0)));
      float height = relief * ridges(p.xz) * mix(0.16, 1.0, valley);
      return p.y - height + 7.0 * valley * simplexNoise(p / 70.0, vec3(65536.0), seed);
    }`,
});

const meadow = material({
  albedo: noise(3, 8, 0.75).colorize([0.3, '#2a441e'], [0.5, '#4e632c'], [0.75, '#77743f']),
  height: noise(32, 3).multiply(0.08),
  roughness: 0.95,
});
const strata = noise([5, 3], 7, 0.8, { warp: 0.2 });
const crag = material({
  albedo: strata.colorize([0.2, '#45423f'], [0.8, '#8c857b']),
  height: strata.multiply(0.3),
  roughness: 0.9,
});
const snow = material({ albedo: '#f4f7ff', height: noise(6).multiply(0.4), roughness: 0.6 });
const along = time.mul(-60);

show(
  mountains.view({
    camera: { position: [along.div(420).sin().mul(120), 250, along], yaw: 20, pitch: 3, fov: 55 },
    material: meadow,
    steep: crag,
    peak: snow,
    tileSize: 240,
    steepAngle: 46,
    peakHeight: 250,
    sunYaw: 84,
    sunPitch: 27,
    fog: 1.2,
    exposure: 0.25,
    zenith: '#2c62b4',
    horizon: '#b4c8e2',
    antialias: 2,
  }),
);
