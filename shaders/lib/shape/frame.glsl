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
