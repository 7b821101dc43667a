/*{
  "doc": "Keeps the greater of two pictures in red, green and blue.",
  "example": "noise().max(cells())",
  "inputs": [
    { "name": "a", "doc": "The first picture, whose alpha is kept." },
    { "name": "b", "doc": "The second picture, or a number or a colour." }
  ],
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  vec4 first = a();
  return vec4(max(first.rgb, b().rgb), first.a);
}
