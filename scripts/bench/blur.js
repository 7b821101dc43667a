// A Gaussian blur of an opaque colour picture. The table subtracts nothing: the time includes drawing that picture.
const ramp = filter('ramp', { alpha: [], glsl: 'vec4 pixel(vec2 uv) { return vec4(fract(uv * 5.0), uv.x, 1.0); }' });
show(ramp().blur(knob('pixels', 20).div(1024)));
