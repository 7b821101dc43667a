#version 410 core
uniform sampler2D picture;
uniform vec4 region; // the part of the picture to copy: its corner and its size, in uv
in vec2 place;
out vec4 color;

void main() {
  color = textureLod(picture, region.xy + place * region.zw, 0.0);
}
