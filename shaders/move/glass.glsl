/*{
  "doc": "Shows the picture through a pane of uneven glass.",
  "example": "checker().colorize('#135', '#fc8').glass(cells(5, { output: 'smooth' }).invert())",
  "inputs": ["source", { "name": "map", "doc": "The heights of the pane's surface." }],
  "params": {
    "depth": { "value": 0.2, "min": 0, "max": 1, "doc": "How far behind the surface the picture lies." },
    "ior": { "value": 1.5, "min": 1, "max": 2.5, "doc": "The index of refraction: 1.33 for water, 1.5 for glass." },
    "dispersion": { "value": 0.04, "min": 0, "max": 0.3, "named": true, "doc": "How much greater the index is for blue than for red." },
    "shine": { "value": 0.4, "min": 0, "max": 1, "named": true, "doc": "The strength of the glints, from a light at the top left." }
  },
  "lets": { "weighs": "coverage(source)" },
  "moves": true, "cost": 16, "tiles": true
}*/
vec4 heights(vec2 uv) { return map(uv); }
#include "../relief/_slope.glsl"

vec4 refracted(vec2 uv, vec3 normal, float index) {
  vec3 ray = refract(vec3(0.0, 0.0, -1.0), normal, 1.0 / max(index, 1.0));
  return source(uv - depth * ray.xy / (ray.z * frameExtent(resolution)));
}

// A ray that meets nothing brings no colour of its own.
vec3 dispersed(vec4 middle, vec4 aside) {
  return weighs > 0.0 && aside.a < middle.a ? mix(middle.rgb, aside.rgb, aside.a / middle.a) : aside.rgb;
}

vec4 pixel(vec2 uv) {
  vec3 normal = reliefNormal(slopeAt(uv, mapSize));
  vec4 color = refracted(uv, normal, ior);
  color.r = dispersed(color, refracted(uv, normal, ior - 0.5 * dispersion)).r;
  color.b = dispersed(color, refracted(uv, normal, ior + 0.5 * dispersion)).b;
  float glint = pow(max(dot(normal, normalize(vec3(-0.27, -0.27, 1.0))), 1e-4), 120.0);
  return vec4(color.rgb + shine * glint, color.a);
}
