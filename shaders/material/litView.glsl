/*{
  "doc": "Shows a material's maps on a shape in a photographer's studio. `m.view({ ... })` calls it for a material.",
  "example": "litView('#c8702c', cells().normalMap(), cells(), 0.3, 0, 1, 0)",
  "inputs": [
    { "name": "albedo", "mipmaps": true, "doc": "The colour, in sRGB." },
    { "name": "normal", "mipmaps": true, "doc": "Tangent-space normals, with green up." },
    { "name": "height", "doc": "The heights: 0.5 is the surface at rest." },
    { "name": "roughness", "mipmaps": true, "doc": "0 is a mirror, and 1 is chalk." },
    { "name": "metallic", "mipmaps": true, "doc": "1 on bare metal." },
    { "name": "ao", "mipmaps": true, "doc": "Ambient occlusion." },
    { "name": "emission", "mipmaps": true, "doc": "The light that it gives off, in sRGB." },
    {
      "name": "environment", "value": "#00000000", "mipmaps": true,
      "doc": "A latitude-longitude panorama in linear light, such as an HDR image, to light the shape in place of the studio."
    }
  ],
  "params": {
    "shape": { "value": "sphere", "options": ["plane", "sphere", "cube", "cylinder"], "doc": "What the material covers." },
    "yaw": { "value": 25, "min": -180, "max": 180, "perPixel": false, "period": 360, "doc": "Degrees that the camera has gone round to the right." },
    "pitch": { "value": 15, "min": -89, "max": 89, "perPixel": false, "period": 360, "doc": "Degrees that the camera looks down." },
    "distance": { "value": 4, "min": 1.6, "max": 10, "perPixel": false, "doc": "From the camera to the middle of the shape, in radii of the sphere." },
    "displacement": { "value": 0.1, "min": 0, "max": 0.2, "perPixel": false, "doc": "How far white stands above black, as a length on the maps. 0.1 agrees with `normalMap`." },
    "tiling": { "value": 1, "min": 0.34, "max": 8, "named": true, "perPixel": false, "doc": "Multiplies how often the maps repeat on the shape." },
    "light": { "value": 0, "min": -180, "max": 180, "named": true, "perPixel": false, "period": 360, "doc": "Degrees that the lights have gone round to the right. The studio's follow the camera's yaw." },
    "exposure": { "value": 0, "min": -3, "max": 3, "named": true, "perPixel": false, "doc": "In stops: each doubles the light." },
    "background": { "value": "#30333a", "named": true, "doc": "The colour behind the shape. It may be transparent." },
    "backdrop": { "value": 0, "min": 0, "max": 1, "named": true, "perPixel": false, "doc": "At 1, the `environment` shows behind the shape." }
  },
  "defaults": { "hdr": false },
  "resample": false, "cost": 150
}*/
#include "_environment.glsl"
#include "color/alpha.glsl"
#include "color/luma.glsl"
#include "color/srgb.glsl"
#include "color/tonemap.glsl"
#include "light/brdf.glsl"
#include "light/studio.glsl"
#include "move/frame.glsl"

const float TURN = 6.2831853;
const float FOCAL_LENGTH = 1.62;
const float CUBE_HALF = 0.68, CYLINDER_RADIUS = 0.72, CYLINDER_HALF = 0.78, ROUNDING = 0.07;
const int MARCH_STEPS = 64, REFINE_STEPS = 3, SHADOW_STEPS = 6;

// The size of the maps' shorter side on the shape. Round shapes hold a whole number of copies, so they have no seam.
float tileSize() {
  float copies = max(tiling, 0.01);
  if (shape == shape_plane) return 2.0 / copies;
  if (shape == shape_cube) return 2.0 * CUBE_HALF / copies;
  float wide = frameExtent(albedoSize).x;
  float around = max(roundEven(3.0 * copies / wide), 1.0);
  return TURN * (shape == shape_sphere ? 1.0 : CYLINDER_RADIUS) / (around * wide);
}

// The signed distance to the shape at rest.
float restDistance(vec3 p) {
  if (shape == shape_sphere) return length(p) - 1.0;
  if (shape == shape_plane) return abs(p.z + 0.02) - 0.02;
  vec3 beyond = ROUNDING + (shape == shape_cube
    ? abs(p) - CUBE_HALF
    : vec3(length(p.xz) - CYLINDER_RADIUS, abs(p.y) - CYLINDER_HALF, -9.0));
  return length(max(beyond, 0.0)) + min(max(beyond.x, max(beyond.y, beyond.z)), 0.0) - ROUNDING;
}

// How far the displaced surface may lie from the one at rest.
float swell() {
  return min(0.5 * abs(displacement) * tileSize(), 0.3);
}

vec3 restNormal(vec3 p) {
  if (shape == shape_plane) return vec3(0.0, 0.0, p.z < -0.01 - swell() ? -1.0 : 1.0);
  if (shape == shape_sphere) return normalize(p);
  // Taken at the rest surface's distance, so that the rounding of an edge is found from inside a hollow too.
  const vec2 nudge = vec2(0.004, 0.0);
  return normalize(1e-9 + vec3(
    restDistance(p + nudge.xyy) - restDistance(p - nudge.xyy),
    restDistance(p + nudge.yxy) - restDistance(p - nudge.yxy),
    restDistance(p + nudge.yyx) - restDistance(p - nudge.yyx)));
}

// Where a point lies on the unrolled shape (x to the right, y downwards), and the way in which x grows there.
vec2 unroll(vec3 p, out vec3 rightwards) {
  rightwards = vec3(1.0, 0.0, 0.0);
  if (shape == shape_plane) return vec2(p.x, -p.y);
  float girth = shape == shape_cube ? max(abs(p.x), abs(p.z)) : length(p.xz);
  if (shape == shape_cube ? abs(p.y) > girth : shape == shape_cylinder && abs(p.y) - CYLINDER_HALF > girth - CYLINDER_RADIUS) {
    return vec2(p.x, p.z * sign(p.y));
  }
  if (shape == shape_cube) {
    rightwards = abs(p.x) > abs(p.z) ? vec3(0.0, 0.0, -sign(p.x)) : vec3(sign(p.z), 0.0, 0.0);
    return vec2(dot(p, rightwards), -p.y);
  }
  rightwards = vec3(p.z + 1e-6, 0.0, -p.x);
  float longitude = atan(p.x, p.z + 1e-9);
  return shape == shape_sphere ? vec2(longitude, -atan(p.y, girth + 1e-9)) : vec2(longitude * CYLINDER_RADIUS, -p.y);
}

vec2 mapUv(vec3 p, out vec3 rightwards) {
  return 0.5 + unroll(p, rightwards) / (tileSize() * frameExtent(albedoSize));
}

// About how far a point is above the displaced surface.
float clearance(vec3 p) {
  vec3 rightwards;
  float lift = (2.0 * clamp(luma(height(mapUv(p, rightwards), 0.0).rgb), 0.0, 1.0) - 1.0) * sign(displacement) * swell();
  if (shape == shape_plane) {
    vec2 beyond = abs(p.xy) - frameExtent(albedoSize);
    return max(max(p.z - lift, -0.02 - swell() - p.z), max(beyond.x, beyond.y));
  }
  // The maps are pinched at a sphere's poles, where relief would turn into spikes.
  if (shape == shape_sphere) lift *= min(3.0 * length(p.xz), 1.0);
  return restDistance(p) - lift;
}

// The distances at which a ray enters and leaves a sphere or a box round the displaced shape.
vec2 bounds(vec3 eye, vec3 ray) {
  float margin = swell() + 0.025;
  if (shape == shape_sphere) {
    float middle = -dot(eye, ray);
    float squared = (1.0 + margin) * (1.0 + margin) - dot(eye, eye) + middle * middle;
    return squared < 0.0 ? vec2(1.0, 0.0) : middle + vec2(-1.0, 1.0) * sqrt(squared);
  }
  vec3 halves = margin + (shape == shape_plane ? vec3(frameExtent(albedoSize), 0.0)
    : shape == shape_cube ? vec3(CUBE_HALF) : vec3(CYLINDER_RADIUS, CYLINDER_HALF, CYLINDER_RADIUS));
  vec3 pace = 1.0 / mix(ray, vec3(1e-6), lessThan(abs(ray), vec3(1e-6)));
  vec3 enters = -eye * pace - halves * abs(pace);
  vec3 leaves = -eye * pace + halves * abs(pace);
  return vec2(max(enters.x, max(enters.y, enters.z)), min(leaves.x, min(leaves.y, leaves.z)));
}

// The distance to the surface, and how much of the pixel it covers. A near miss covers a part, which smooths the outline.
vec2 march(vec3 eye, vec3 ray, float pixelAngle) {
  vec2 span = bounds(eye, ray);
  // Each of these is a distance along the ray, and the clearance there.
  vec2 below = vec2(max(span.x, 0.0), 1e3);
  vec2 above = below;
  vec2 closest = below;
  for (int i = 0; i < MARCH_STEPS && below.x < span.y; i++) {
    below.y = clearance(eye + below.x * ray);
    if (below.y < 0.0) break;
    above = below;
    if (below.y < closest.y) closest = below;
    below.x += 0.7 * below.y + 0.004 + 0.0003 * float(i);
  }
  if (below.y >= 0.0) return vec2(closest.x, max(1.0 - closest.y / (pixelAngle * closest.x + 1e-6), 0.0));
  float hit = below.x;
  for (int i = 0; i < REFINE_STEPS; i++) {
    hit = mix(above.x, below.x, above.y / (above.y - below.y));
    vec2 tried = vec2(hit, clearance(eye + hit * ray));
    if (tried.y < 0.0) below = tried;
    else above = tried;
  }
  return vec2(hit, 1.0);
}

// How much of the key light gets past the relief.
float unshadowed(vec3 p, vec3 toKey) {
  float start = clearance(p);
  float lit = 1.0;
  for (int i = 1; i <= SHADOW_STEPS; i++) {
    float along = 0.008 * float(i * i);
    lit = min(lit, 0.6 + 2.5 * (clearance(p + along * toKey) - start) / along);
  }
  return smoothstep(0.0, 1.0, lit);
}

vec3 turnedAboutY(vec3 v, float angle) {
  vec2 turned = frameTurn(v.xz, -angle);
  return vec3(turned.x, v.y, turned.y);
}

// What the lights need to know of a point on the surface. `lobe` is the middle of its reflection.
struct Point {
  vec3 place, facing, toEye, lobe;
  // The share of light that is mirrored when the point is faced, and as it is seen.
  vec3 headOn, mirrored;
  float alpha, open;
};

void studioLight(Point p, out vec3 irradiance, out vec3 specular) {
  float studioAngle = yaw + light;
  vec3 toKey = turnedAboutY(STUDIO_KEY, studioAngle);
  float lit = unshadowed(p.place, toKey);
  specular = p.mirrored * p.open * studioRadiance(turnedAboutY(p.lobe, -studioAngle), 1.9 * p.alpha) * mix(0.6, 1.0, lit)
    + lit * vec3(0.6, 0.56, 0.5) * brdfSpecular(p.facing, p.toEye, toKey, p.headOn, max(p.alpha, 0.06));
  irradiance = p.open * studioAmbient(turnedAboutY(p.facing, -studioAngle))
    + lit * mix(p.open, 1.0, 0.5) * vec3(1.0, 0.94, 0.85) * max(dot(p.facing, toKey), 0.0);
}

void panoramaLight(Point p, out vec3 irradiance, out vec3 specular) {
  vec3 lobe = turnedAboutY(p.lobe, -light);
  Surroundings around = surroundings(turnedAboutY(p.facing, -light), lobe, max(p.alpha, 0.2));
  vec3 toKey = turnedAboutY(around.toKey, light);
  float lit = unshadowed(p.place, toKey);
  vec3 glint = radians(180.0) * brdfSpecular(p.facing, p.toEye, toKey, p.headOn, max(p.alpha, 0.1));
  vec3 blurred = p.mirrored * p.open * around.rough + lit * around.key * glint * step(0.0, dot(p.facing, toKey));
  specular = mix(p.mirrored * p.open * glossyReflection(lobe, p.alpha), blurred, smoothstep(0.1, 0.22, p.alpha));
  irradiance = p.open * around.matt + lit * mix(p.open, 1.0, 0.5) * around.key * max(dot(p.facing, toKey), 0.0);
}

vec3 surfaceLight(vec3 p, vec3 toEye, float footprint) {
  vec3 rightwards;
  vec2 at = mapUv(p, rightwards);
  vec3 outwards = restNormal(p);
  vec3 upwards = normalize(cross(outwards, rightwards) + 1e-9);
  float slant = sqrt(max(abs(dot(outwards, toEye)), 0.05));
  float level = log2(footprint / (tileSize() * slant)) - 0.3;
  // Each map may have a size of its own.
  #define MAP(name, size) name(at, max(level + log2(min(size.x, size.y)), 0.0))
  vec3 color = srgbToLinear(clamp(MAP(albedo, albedoSize).rgb, 0.0, 1.0));
  vec3 bump = 2.0 * MAP(normal, normalSize).rgb - 1.0;
  float rough = clamp(luma(MAP(roughness, roughnessSize).rgb), 0.04, 1.0);
  float metal = clamp(luma(MAP(metallic, metallicSize).rgb), 0.0, 1.0);
  float open = clamp(luma(MAP(ao, aoSize).rgb), 0.0, 1.0);
  vec3 glow = srgbToLinear(max(MAP(emission, emissionSize).rgb, 0.0));

  // Normals that were averaged in a mipmap are short, by as much as they disagreed. That counts as roughness.
  float agreement = clamp(length(bump), 0.01, 1.0);
  float alpha = min(sqrt(pow(rough, 4.0) + (1.0 - agreement) / agreement), 1.0);
  vec3 facing = normalize(mat3(cross(upwards, outwards), upwards, outwards) * bump + 1e-5 * outwards);
  // A normal map can turn a visible point away from the eye.
  facing = normalize(facing + max(0.05 - dot(facing, toEye), 0.0) * toEye);

  vec3 headOn = mix(vec3(0.04), color, metal);
  vec3 mirrored = brdfFresnel(headOn, max(vec3(1.0 - rough), headOn), min(dot(facing, toEye), 1.0));
  vec3 lobe = normalize(mix(reflect(-toEye, facing), facing, alpha * alpha));
  Point point = Point(p, facing, toEye, lobe, headOn, mirrored, alpha, open);
  vec3 irradiance, specular;
  if (hasEnvironment()) panoramaLight(point, irradiance, specular);
  else studioLight(point, irradiance, specular);
  return color * (1.0 - metal) * (1.0 - mirrored) * irradiance + specular + glow;
}

vec3 displayed(vec3 radiance) {
  return linearToSrgb(tonemapNeutral(radiance * exp2(min(exposure, 20.0))));
}

vec4 pixel(vec2 uv) {
  vec2 onFilm = (uv - 0.5) * frameExtent(resolution);
  vec2 tilt = frameHeading(pitch);
  vec3 backwards = turnedAboutY(vec3(0.0, tilt.y, tilt.x), yaw);
  vec3 rightwards = turnedAboutY(vec3(1.0, 0.0, 0.0), yaw);
  vec3 ray = normalize(onFilm.x * rightwards - onFilm.y * cross(backwards, rightwards) - FOCAL_LENGTH * backwards);
  vec3 eye = max(distance, 0.01) * backwards;
  float pixelAngle = 1.0 / (FOCAL_LENGTH * min(resolution.x, resolution.y));

  vec2 fromGlow = onFilm - vec2(-0.1, -0.15);
  vec4 behind = vec4(background.rgb * (0.35 + 0.85 / (1.0 + 3.0 * dot(fromGlow, fromGlow))), background.a);
  if (hasEnvironment()) {
    vec3 far = environmentCell(panoramaUv(turnedAboutY(ray, -light)), radians(180.0) / pixelAngle);
    behind = mix(behind, vec4(displayed(far), 1.0), backdrop);
  }
  vec2 hit = march(eye, ray, pixelAngle);
  if (hit.y <= 0.0) return behind;
  vec3 seen = surfaceLight(eye + hit.x * ray, -ray, max(hit.x, 1e-3) * pixelAngle);
  return unpremultiply(mix(premultiply(behind), vec4(displayed(seen), 1.0), hit.y));
}
