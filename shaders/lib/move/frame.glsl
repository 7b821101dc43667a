// Lengths are fractions of a picture's shorter side, and angles are degrees, clockwise on screen.

// The width and height of a picture of `size` pixels, as lengths. Divide a length by it to get uv.
vec2 frameExtent(vec2 size) {
  return size / min(size.x, size.y);
}

// The unit vector of an angle: 0 points right, and 90 down.
vec2 frameHeading(float angle) {
  // A triangle wave, bent by a fitted polynomial: as exact as floats are, and quicker in software than cos and sin.
  float quarters = (angle - 360.0 * round(angle * (1.0 / 360.0))) * (1.0 / 90.0);
  float across = 1.0 - abs(quarters);
  vec2 t = vec2(across, (1.0 - abs(across)) * (quarters < 0.0 ? -1.0 : 1.0));
  vec2 t2 = t * t;
  vec2 t4 = t2 * t2;
  return t * ((1.57079629 - 0.645963298 * t2) + t4 * ((0.0796882213 - 0.00467183671 * t2) + 0.000150626863 * t4));
}

// Turns a vector clockwise.
vec2 frameTurn(vec2 v, float angle) {
  vec2 heading = frameHeading(angle);
  return v.x * heading + v.y * vec2(-heading.y, heading.x);
}

// The uv to read so that a picture appears turned and enlarged about a centre.
vec2 frameRotozoom(vec2 uv, vec2 size, vec2 center, float angle, vec2 factor) {
  vec2 extent = frameExtent(size);
  vec2 nonzero = mix(factor, vec2(1e-4), lessThan(abs(factor), vec2(1e-4)));
  return center + frameTurn((uv - center) * extent, -angle) * (1.0 / (nonzero * extent));
}

// The direction of a vector in turns, clockwise from the top: from -0.5 to 0.5, and 0 for no vector at all.
float frameBearing(vec2 v) {
  // The arctangent of the first eighth of the circle, fitted to within 0.0000003 turns, and mirrored into the others.
  vec2 side = abs(v);
  float t = min(side.x, side.y) / max(max(side.x, side.y), 1e-30);
  float t2 = t * t;
  float t4 = t2 * t2;
  float turns = t * ((0.159151069 - 0.0529325721 * t2)
      + t4 * ((0.0307636252 - 0.018427225 * t2) + t4 * (0.0082638334 - 0.00181873091 * t2)));
  turns = side.x > side.y ? 0.25 - turns : turns;
  turns = v.y > 0.0 ? 0.5 - turns : turns;
  return v.x < 0.0 ? -turns : turns;
}
