uniform vec2 u_mouse;
void mainImage(out vec4 color, vec2 at) { color = vec4(at + iMouse.xy + u_mouse, dFdy(at.y), 1) / iResolution.x; }
