// Grey-scale dilation in few passes: a small brush first, and then copies of the result so far, laid round a brush of
// the same size, which doubles the radius. `polarity` is 1 to dilate and -1 to erode. Radii are in pixels,
// of which the result has `size`.

// The brushes.
const int BRUSH_CIRCLE = 0, BRUSH_SQUARE = 1, BRUSH_DIAMOND = 2;

// The radius of the brush whose rim an offset lies on.
float morphologySpan(int brush, vec2 offset) {
  vec2 away = abs(offset);
  return brush == BRUSH_CIRCLE ? length(away) : brush == BRUSH_SQUARE ? max(away.x, away.y) : away.x + away.y;
}

// The greatest value under a brush whose radius is at most 2. Pixels on its rim count in part.
vec4 morphologyStart(sampler2D picture, vec2 uv, vec2 size, int brush, float radius, float polarity) {
  vec2 texel = 1.0 / size;
  vec4 middle = polarity * textureLod(picture, uv, 0.0);
  vec4 greatest = middle;
  int reach = int(ceil(radius));
  for (int row = -reach; row <= reach; row++) {
    for (int column = -reach; column <= reach; column++) {
      vec2 offset = vec2(column, row);
      float span = morphologySpan(brush, offset);
      vec4 value = polarity * textureLod(picture, uv + offset * texel, 0.0);
      greatest = max(greatest, mix(middle, value, clamp(radius + 1.0 - span, 0.0, 1.0)));
    }
  }
  return polarity * greatest;
}

// Doubles the radius of a picture that is already dilated by `radius`. `index` counts the doublings.
vec4 morphologyDouble(sampler2D picture, vec2 uv, vec2 size, int brush, float radius, float polarity, int index) {
  vec2 reach = radius / size;
  int taps = brush != BRUSH_CIRCLE || radius < 3.0 ? 8 : radius < 8.0 ? 12 : 16;
  float pitch = radians(360.0) / float(taps);
  vec2 turn = vec2(cos(pitch), sin(pitch));
  // Every other circle is turned by half a step, so that its corners fill the flats of the one before.
  vec2 heading = brush == BRUSH_CIRCLE && (index & 1) == 1 ? vec2(cos(0.5 * pitch), sin(0.5 * pitch)) : vec2(1.0, 0.0);
  vec4 greatest = polarity * textureLod(picture, uv, 0.0);
  for (int tap = 0; tap < taps; tap++) {
    greatest = max(greatest, polarity * textureLod(picture, uv + heading * reach / morphologySpan(brush, heading), 0.0));
    heading = mat2(turn, -turn.y, turn.x) * heading;
  }
  return polarity * greatest;
}

// Pass `index` of a dilation by `radius` that has `doublings` passes after its first.
vec4 morphologyPass(sampler2D picture, vec2 uv, vec2 size, int brush, float radius, float polarity, int index, float doublings) {
  float smallest = radius / exp2(doublings);
  if (index == 0) return morphologyStart(picture, uv, size, brush, smallest, polarity);
  return morphologyDouble(picture, uv, size, brush, smallest * exp2(float(index - 1)), polarity, index);
}

// Where the radius differs between pixels, how many of the first passes one sits out that needs fewer `doublings`.
// Neighbours have then come about equally far in each pass.
int morphologyIdlePasses(float radius, float doublings) {
  return max(int(doublings - ceil(log2(max(0.5 * radius, 1.0)))), 0);
}
