/*{
  "doc": "Divides a's red, green and blue by b's. A divisor of 0 counts as a billionth, so 0 / 0 is 0.",
  "example": "noise().colorize('sunset').divide(cells().remap(0.4, 1))",
  "inputs": [
    { "name": "a", "doc": "The first picture, whose alpha is kept." },
    { "name": "b", "doc": "The second picture, or a number or a colour." }
  ],
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  vec4 first = a();
  vec3 divisor = b().rgb;
  return vec4(first.rgb / mix(divisor, vec3(1e-9), lessThan(abs(divisor), vec3(1e-9))), first.a);
}
