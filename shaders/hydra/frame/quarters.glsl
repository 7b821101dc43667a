/*{
  "doc": "All four outputs on the screen, each with every other pixel.",
  "inputs": ["o0", "o1", "o2", "o3"],
  "defaults": { "filter": "nearest" }, "resample": false, "rigid": true, "alpha": [], "eightBits": true, "cost": 2
}*/
// A pixel's centre lies on the border between two rows of an output, so rounding picks the row. This rounds as a
// rasteriser does that interpolates upwards with a fused multiply-add, which makes the choice the same as Hydra's.
float interpolatedY(float rowsFromBottom) {
  float slope = 1.0 / resolution.y;
  float coarse = floor(slope * 262144.0) / 262144.0;
  precise float y = (1.0 - rowsFromBottom * coarse) - rowsFromBottom * (slope - coarse);
  return y;
}

vec4 pixel(vec2 uv) {
  vec2 index = floor(uv * resolution);
  precise float y = 2.0 * interpolatedY(resolution.y - index.y - 0.5) + float((uv.x < 0.5) != (uv.y < 0.5));
  vec2 at = (vec2(mod(2.0 * index.x + 1.0, resolution.x), floor(fract(y) * resolution.y)) + 0.5) / resolution;
  vec4 color = uv.x < 0.5 ? (uv.y < 0.5 ? o0(at) : o1(at)) : uv.y < 0.5 ? o2(at) : o3(at);
  return vec4(color.rgb, 1.0);
}
