// The least that a filter can do.
show(filter('fill', { glsl: 'vec4 pixel(vec2 uv) { return vec4(uv, 0.0, 1.0); }' })());
