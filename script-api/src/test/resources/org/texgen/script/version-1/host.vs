void main() { gl_Position.x *= 0.5; }
