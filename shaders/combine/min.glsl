/*{
  "doc": "Keeps the lesser of two pictures in red, green and blue.",
  "example": "noise().min(cells())",
  "inputs": [
    { "name": "a", "doc": "The first picture, whose alpha is kept." },
    { "name": "b", "doc": "The second picture, or a number or a colour." }
  ],
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  vec4 first = a();
  return vec4(min(first.rgb, b().rgb), first.a);
}
