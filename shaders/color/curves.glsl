/*{
  "doc": "Sends red, green and blue through a curve of [x, y] points.",
  "example": "noise().curves([0, 0], [0.4, 0.9], [0.6, 0.1], [1, 1], { interpolation: 'catmull-rom' })",
  "inputs": ["source"],
  "params": {
    "points": {
      "value": [[0, 0], [1, 1]], "type": "curve", "rest": true, "mode": "interpolation",
      "doc": "The [x, y] points: x is the value that comes in, and y the one that goes out."
    },
    "interpolation": {
      "value": "linear", "options": ["linear", "step", "catmull-rom", "bezier"], "named": true,
      "doc": "How the curve runs between its points."
    }
  },
  "cost": 3, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  vec4 color = source();
  return vec4(points(color.r), points(color.g), points(color.b), color.a);
}
