/*{
  "doc": "Places an image, or a picture with a size of its own, in the result without stretching it.",
  "example": "circle().colorize('sunset').size(320, 180).fit('contain', '#234')",
  "inputs": [{ "name": "source", "mipmaps": true }],
  "params": {
    "mode": { "value": "contain", "options": ["contain", "cover"], "doc": "Shows all of it, or fills the result with it." },
    "background": { "value": "#00000000", "doc": "The colour of the bars that `contain` leaves." },
    "align": { "value": [0.5, 0.5], "named": true, "min": 0, "max": 1, "doc": "0 keeps it at the left or top, and 1 at the right or bottom." }
  },
  "defaults": { "wrap": "clamp" },
  "moves": true, "cost": 3, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  vec2 ratios = resolution / sourceSize;
  vec2 share = (mode == mode_cover ? max(ratios.x, ratios.y) : min(ratios.x, ratios.y)) / ratios;
  vec2 inner = (uv - align * (1.0 - share)) / share;
  vec4 color = source(inner);
  return all(lessThanEqual(abs(inner - 0.5), vec2(0.5))) ? color : background;
}
