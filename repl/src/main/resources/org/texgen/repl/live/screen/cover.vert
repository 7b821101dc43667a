#version 410 core
// One triangle that covers the viewport. `place` runs from 0 to 1 across it, and with the framebuffer's rows.
out vec2 place;

void main() {
  place = vec2(gl_VertexID == 1 ? 2.0 : 0.0, gl_VertexID == 2 ? 2.0 : 0.0);
  gl_Position = vec4(place * 2.0 - 1.0, 0.0, 1.0);
}
