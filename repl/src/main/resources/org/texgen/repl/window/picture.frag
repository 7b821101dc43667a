#version 410 core
uniform sampler2D picture;
uniform vec2 uvAtOrigin; // at the framebuffer's lower left corner
uniform vec2 uvPerPixel;
uniform int taps;        // each way, when several texels fall on a pixel
uniform int channel;     // -1 for colour
uniform float square;    // the checkerboard's, in pixels; 0 for black
out vec4 color;

void main() {
  vec2 uv = uvAtOrigin + gl_FragCoord.xy * uvPerPixel;
  vec4 texel = vec4(0.0);
  if (taps == 1) {
    texel = textureLod(picture, uv, 0.0);
  } else {
    for (int i = 0; i < taps * taps; i++) {
      vec2 within = (vec2(i % taps, i / taps) + 0.5) / float(taps) - 0.5;
      texel += textureLod(picture, uv + within * uvPerPixel, 0.0) / float(taps * taps);
    }
  }
  texel = clamp(texel, 0.0, 1.0);
  vec2 cell = floor(gl_FragCoord.xy / max(square, 1.0));
  float ground = square == 0.0 ? 0.0 : 0.4 + 0.2 * mod(cell.x + cell.y, 2.0);
  color = vec4(channel < 0 ? mix(vec3(ground), texel.rgb, texel.a) : vec3(texel[max(channel, 0)]), 1.0);
}
