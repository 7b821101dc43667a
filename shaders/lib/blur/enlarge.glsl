// Enlarges a small picture through a cubic B-spline, one axis in a pass, so that neither its slope nor its curvature
// shows its cells. The weights are worked out here, because a GPU interpolates in only 256 steps.

// The small picture has this many more cells beyond each border, so that reading it needs no wrapping.
const float ENLARGE_PADDING = 2.0;

// The variance that enlarging adds, in cells.
const float ENLARGE_VARIANCE = 1.0 / 3.0;

// The four weights, at a fraction t of the way between the two middle cells.
vec4 enlargeWeights(float t) {
  float s = 1.0 - t;
  return vec4(s * s * s, 4.0 - 3.0 * t * t * (1.0 + s), 4.0 - 3.0 * s * s * (1.0 + t), t * t * t) / 6.0;
}

// The uv that a place in a padded picture of `size` stands for.
vec2 enlargePadded(vec2 uv, vec2 size) {
  return (uv * size - ENLARGE_PADDING) / (size - 2.0 * ENLARGE_PADDING);
}

// The picture at `place`, in cells from its corner: smooth along `axis`, which is (1, 0) or (0, 1), and the nearest cell
// across it. It reads two cells to each side.
vec4 enlargeAt(sampler2D cells, vec2 place, ivec2 axis) {
  vec2 start = place - 1.5 * vec2(axis);
  vec4 weights = enlargeWeights(fract(dot(start, vec2(axis))));
  ivec2 first = ivec2(start);
  return weights.x * texelFetch(cells, first, 0) + weights.y * texelFetch(cells, first + axis, 0)
      + weights.z * texelFetch(cells, first + 2 * axis, 0) + weights.w * texelFetch(cells, first + 3 * axis, 0);
}

// One pixel of a pass of `size` that enlarges a padded picture along `axis`, and keeps the other side.
vec4 enlargeAlong(sampler2D padded, vec2 uv, vec2 size, ivec2 axis) {
  vec2 cells = vec2(textureSize(padded, 0)) - 2.0 * ENLARGE_PADDING;
  return enlargeAt(padded, mix(uv * size, uv * cells + ENLARGE_PADDING, vec2(axis)), axis);
}
