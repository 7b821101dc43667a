/*{
  "doc": "Takes b's red, green and blue from a's.",
  "example": "noise().colorize('sunset').subtract(circle(0.3, 0.2).multiply(0.5))",
  "inputs": [
    { "name": "a", "doc": "The first picture, whose alpha is kept." },
    { "name": "b", "doc": "The second picture, or a number or a colour." }
  ],
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  vec4 first = a();
  return vec4(first.rgb - b().rgb, first.a);
}
