/*{
  "doc": "Bends the picture into a disc, or unrolls a disc. Across becomes clockwise from the top, and down becomes outwards.",
  "example": "checker([16, 6]).polar()",
  "inputs": [{ "name": "source", "mipmaps": true }],
  "params": {
    "direction": { "value": "to-disc", "options": ["to-disc", "from-disc"], "doc": "Each undoes the other." },
    "radius": { "value": 0.5, "min": 0.05, "max": 1, "doc": "The radius that stands for the picture's height." },
    "center": { "value": [0.5, 0.5], "named": true, "min": 0, "max": 1, "doc": "The middle of the disc, in uv." }
  },
  "moves": true, "cost": 5, "keepsGrey": true
}*/
#include "move/frame.glsl"

vec4 pixel(vec2 uv) {
  vec2 extent = frameExtent(resolution);
  vec2 away = (uv - center) * extent;
  vec2 spans = max(vec2(radians(360.0) * length(away), abs(radius)), 1e-6);
  // The level is worked out here, because derivatives jump where the two ends of the picture meet.
  vec2 texels = sourceSize / (spans * min(resolution.x, resolution.y));
  vec3 toDisc = vec3(fract(frameBearing(away)), length(away) / spans.y, 0.5 * log2(texels.x * texels.y));
  vec3 fromDisc = vec3(center + uv.y * radius * frameHeading(uv.x * 360.0 - 90.0) / extent, 0.0);
  vec3 read = direction == direction_from_disc ? fromDisc : toDisc;
  return source(read.xy, read.z);
}
