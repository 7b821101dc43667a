/*{
  "doc": "Shows a volume as cloud or smoke in sunlight. Its alpha is the density; a grey volume is white, and its value is the density. `v.view({ ... })` calls it.",
  "example": "volume({ size: 32, glsl: 'float voxel(vec3 p) { return 2.0 - 6.0 * distance(p, vec3(0.5)) + fbmNoise(p * 4.0, vec3(4.0), 3, 0.5, seed); }' }).view({ sky: true })",
  "inputs": [{ "name": "source", "doc": "A volume." }],
  "params": {
    "camera": { "value": "orbit", "options": ["orbit", "fly", "aim"], "doc": "`orbit` goes round the target. `fly` is at the position, and looks by yaw and pitch. `aim` looks from the position at the target." },
    "yaw": { "value": 25, "min": -180, "max": 180, "perPixel": false, "doc": "Degrees that an orbit has gone round to the right, or a flight has turned to the left. At 0 the camera looks along -z." },
    "pitch": { "value": 15, "min": -90, "max": 90, "perPixel": false, "doc": "Degrees that the camera looks down." },
    "distance": { "value": 4, "min": 0.5, "max": 10, "perPixel": false, "doc": "From the target to an orbit, in halves of the solid's longest side." },
    "position": { "value": [0, 0, 4], "named": true, "perPixel": false, "doc": "Where the camera is, unless it orbits." },
    "target": { "value": [0, 0, 0], "named": true, "perPixel": false, "doc": "What the camera looks at, unless it flies." },
    "roll": { "value": 0, "min": -180, "max": 180, "named": true, "perPixel": false, "doc": "Degrees that the camera leans to the right." },
    "fov": { "value": 36, "min": 10, "max": 120, "named": true, "perPixel": false, "doc": "Degrees that the picture's shorter side takes in." },
    "stride": { "value": 0.1, "named": true, "perPixel": false, "doc": "How far a notch of the mouse wheel flies in the window." },
    "sunYaw": { "value": -35, "min": -180, "max": 180, "named": true, "perPixel": false, "doc": "The sun stands behind a camera of this yaw." },
    "sunPitch": { "value": 40, "min": -5, "max": 90, "named": true, "perPixel": false, "doc": "Degrees from the horizon up to the sun, which reddens as it sinks." },
    "sky": { "value": false, "named": true, "doc": "Shows the sky, and not the background. It lights the solid either way." },
    "zenith": { "value": "#3f74c4", "named": true, "perPixel": false, "doc": "The colour of the sky overhead." },
    "horizon": { "value": "#c4d4e4", "named": true, "perPixel": false, "doc": "The colour of the sky at the horizon." },
    "background": { "value": "#30333a", "named": true, "perPixel": false, "doc": "The colour behind the solid, where there is no sky. It may be transparent." },
    "exposure": { "value": 0, "min": -3, "max": 3, "named": true, "perPixel": false, "doc": "In stops: each doubles the light." },
    "density": { "value": 12, "min": 0, "max": 100, "named": true, "perPixel": false, "doc": "The optical depth of half the longest side, where the volume is 1." },
    "glow": { "value": 0, "min": 0, "max": 10, "named": true, "perPixel": false, "doc": "How much of its own colour the volume gives off, as fire does." },
    "steps": { "value": 96, "type": "int", "min": 16, "max": 256, "named": true, "doc": "Samples of a ray along the longest side, up to 1024." }
  },
  "lets": { "greyVolume": "grey(source)" },
  "defaults": { "hdr": false, "wrap": "clamp" },
  "cost": 300
}*/
#include "color/alpha.glsl"
#include "color/tonemap.glsl"
#include "light/sky.glsl"

const int SUN_STEPS = 6;

vec4 matterAt(vec3 p) {
  vec4 voxel = source((p - solidMin) / (solidMax - solidMin));
  float within = float(all(lessThanEqual(abs(p), solidMax)));
  return greyVolume > 0.5 ? vec4(vec3(1.0), max(voxel.r, 0.0) * within) : vec4(voxel.rgb, max(voxel.a, 0.0) * within);
}

// Henyey and Greenstein's phase function, scaled so that even scattering is 1.
float scattering(float cosine, float forwards) {
  float spread = 1.0 + forwards * forwards - 2.0 * forwards * cosine;
  return (1.0 - forwards * forwards) / (spread * sqrt(spread));
}

// The optical depth towards the sun, in steps that grow.
float depthToSun(vec3 p) {
  float depth = 0.0, gone = 0.0, span = 0.025;
  for (int i = 0; i < SUN_STEPS; i++) {
    depth += span * matterAt(p + toSun * (gone + 0.5 * span)).a;
    gone += span;
    span *= 1.8;
  }
  return depth * density;
}

// Premultiplied linear light.
vec4 march(vec3 ray) {
  vec3 inverted = 1.0 / mix(ray, vec3(1e-9), equal(ray, vec3(0.0)));
  vec3 one = (solidMin - cameraEye) * inverted, other = (solidMax - cameraEye) * inverted;
  vec3 entries = min(one, other), exits = max(one, other);
  float leave = min(exits.x, min(exits.y, exits.z));
  float span = 2.0 / float(clamp(steps, 1, 1024));
  // Each pixel starts at another depth, which turns bands into fine grain.
  float at = max(max(entries.x, entries.y), max(entries.z, 0.0)) + span * fract(dot(gl_FragCoord.xy, vec2(0.75487767, 0.56984029)));
  float cosine = dot(ray, toSun);
  vec3 sunlight = skySunlight(toSun);
  float once = 0.16 * (0.65 * scattering(cosine, -0.15) + 0.35 * scattering(cosine, 0.65));
  vec3 light = vec3(0.0);
  float clear = 1.0;
  while (at < leave && clear > 0.004) {
    // Empty space is crossed in a loop of its own, so that neighbouring pixels reach the costly part together.
    vec4 matter = matterAt(cameraEye + at * ray);
    for (; matter.a < 1e-4 && at < leave; matter = matterAt(cameraEye + at * ray)) at += span;
    vec3 p = cameraEye + at * ray;
    float depth = depthToSun(p);
    float cover = density * (0.07 * matterAt(p + vec3(0.0, 0.04, 0.0)).a + 0.2 * matterAt(p + vec3(0.0, 0.18, 0.0)).a);
    // Light that has scattered many times gets far deeper than a straight ray does.
    vec3 arriving = sunlight * (once * exp(-depth) + 0.13 * exp(-0.25 * depth) + 0.04 * exp(-0.06 * depth))
      + skyAmbient(vec3(0.0, 2.0 / (1.0 + 0.12 * cover) - 1.0, 0.0), toSun, zenith.rgb, horizon.rgb) * 0.75;
    float taken = clear * (1.0 - exp(-matter.a * max(density, 0.0) * span));
    light += taken * srgbToLinear(max(matter.rgb, 0.0)) * (arriving + glow);
    clear -= taken;
    at += span;
  }
  return vec4(light, 1.0 - clear) / (clear > 0.004 ? 1.0 : 1.0 - clear);
}

vec3 developed(vec3 light) {
  vec3 exposed = light * exp2(exposure);
  return linearToSrgb(hdr ? exposed : tonemapNeutral(exposed));
}

vec4 pixel(vec2 uv) {
  vec3 ray = normalize(cameraForward + (2.0 * uv.x - 1.0) * cameraRight + (1.0 - 2.0 * uv.y) * cameraUp);
  vec4 cloud = march(ray);
  if (sky) {
    vec3 beyond = skyRadiance(ray, toSun, zenith.rgb, horizon.rgb) + skyDisc(ray, toSun);
    return vec4(developed(cloud.rgb + (1.0 - cloud.a) * beyond), 1.0);
  }
  vec4 front = vec4(developed(unpremultiply(cloud).rgb), 1.0) * cloud.a;
  return unpremultiply(front + (1.0 - cloud.a) * premultiply(background));
}
