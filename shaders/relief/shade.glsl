/*{
  "doc": "Lights a height map with one distant lamp.",
  "example": "noise(4, 5, { fractal: 'ridged' }).shade({ color: '#d9a066', specular: 0.3 })",
  "inputs": [{ "name": "source", "doc": "The heights." }],
  "params": {
    "angle": { "value": -135, "min": -180, "max": 180, "period": 360, "perPixel": true, "doc": "Where the lamp is: 0 is right, and -90 is the top." },
    "elevation": { "value": 45, "min": 0, "max": 90, "period": 360, "perPixel": true, "doc": "The lamp's height in degrees: 90 is straight above." },
    "strength": { "value": 1, "min": 0, "max": 8, "doc": "At 1, white stands a tenth of the shorter side above black." },
    "color": { "value": "#ffffff", "named": true, "doc": "The surface's colour, or a texture." },
    "ambient": { "value": 0.1, "min": 0, "max": 1, "named": true, "doc": "The share of the light that comes from all round." },
    "specular": { "value": 0, "min": 0, "max": 2, "named": true, "doc": "The strength of the highlights." },
    "shininess": { "value": 40, "min": 1, "max": 400, "named": true, "doc": "Higher makes the highlights smaller." }
  },
  "lets": {
    "angleVaries": "varies(angle)", "headingX": "cos(radians(angle % 360))", "headingY": "sin(radians(angle % 360))",
    "elevationVaries": "varies(elevation)", "flatness": "cos(radians(elevation % 360))", "rise": "sin(radians(elevation % 360))"
  },
  "alpha": ["color"], "rigid": true, "cost": 9, "tiles": true, "keepsGrey": true
}*/
vec4 heights(vec2 uv) { return source(uv); }
#include "_slope.glsl"

vec4 pixel(vec2 uv) {
  vec3 normal = reliefNormal(strength * slopeAt(uv, sourceSize));
  vec2 tilt = elevationVaries > 0.0 ? frameHeading(elevation) : vec2(flatness, rise);
  vec2 heading = angleVaries > 0.0 ? frameHeading(angle) : vec2(headingX, headingY);
  vec3 toLamp = vec3(tilt.x * heading, tilt.y);
  float facing = max(dot(normal, toLamp), 0.0);
  vec3 halfway = normalize(toLamp + vec3(0.0, 0.0, 1.0001));
  float highlight = pow(max(dot(normal, halfway), 1e-4), max(shininess, 1.0)) * min(8.0 * facing, 1.0);
  return vec4(color.rgb * mix(facing, 1.0, ambient) + specular * highlight, color.a);
}
