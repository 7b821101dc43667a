#version 410 core
layout(location = 0) in vec2 position;
layout(location = 1) in vec2 atlasPosition;
layout(location = 2) in vec4 vertexColor;
uniform vec2 extent; // the window, in the units of `position`
out vec2 uv;
out vec4 tint;

void main() {
  uv = atlasPosition;
  tint = vertexColor;
  gl_Position = vec4((position / extent - 0.5) * vec2(2.0, -2.0), 0.0, 1.0);
}
