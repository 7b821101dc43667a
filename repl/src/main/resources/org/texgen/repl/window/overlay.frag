#version 410 core
uniform sampler2D atlas;
in vec2 uv;
in vec4 tint;
out vec4 color;

void main() {
  color = vec4(tint.rgb, tint.a * texture(atlas, uv).r);
}
