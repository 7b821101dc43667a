/*{
  "doc": "Tiles the picture.",
  "inputs": ["source"],
  "params": {
    "repeatX": { "value": 3, "doc": "Copies across." },
    "repeatY": { "value": 3, "doc": "Copies down." },
    "offsetX": { "value": 0, "doc": "Shifts every other row." },
    "offsetY": { "value": 0, "doc": "Shifts every other column." }
  },
  "defaults": { "wrap": "none" }, "rigid": true, "keepsGrey": true, "cost": 1
}*/
#include "_math.glsl"

vec4 pixel(vec2 uv) {
  vec2 tiles = uv * vec2(repeatX, repeatY);
  tiles.x += odd(tiles.y) * offsetX;
  tiles.y += odd(tiles.x) * offsetY;
  return source(fract(tiles));
}
