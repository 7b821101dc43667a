// Lengths are fractions of a picture's shorter side, and angles are degrees, clockwise on screen.

// The width and height of a picture of `size` pixels, as lengths. Divide a length by it to get uv.
vec2 frameExtent(vec2 size) {
  return size / min(size.x, size.y);
}

// The unit vector of an angle: 0 points right, and 90 down.
vec2 frameHeading(float angle) {
  float turned = radians(mod(angle, 360.0));
  return vec2(cos(turned), sin(turned));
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
  return center + frameTurn((uv - center) * extent, -angle) / (nonzero * extent);
}

// The direction of a vector in turns, clockwise from the top: from -0.5 to 0.5, and 0 for no vector at all.
float frameBearing(vec2 v) {
  return atan(v.x, v == vec2(0.0) ? 1.0 : -v.y) / radians(360.0);
}
