// Where a shape stands in a picture of `size` pixels, such as `resolution`.
#include "move/frame.glsl"

// The length of one pixel.
float framePixel(vec2 size) {
  return 1.0 / min(size.x, size.y);
}

// The offset of uv from the picture's centre, as lengths.
vec2 frameCentred(vec2 uv, vec2 size) {
  return (uv - 0.5) * frameExtent(size);
}

// The angle of p in turns from 0 to 1, clockwise from straight up.
float frameBearing(vec2 p) {
  return p == vec2(0.0) ? 0.0 : fract(atan(p.x, -p.y) / 6.2831853);
}
