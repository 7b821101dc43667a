/*{
  "doc": "The loudness of the audio input as grey, from low notes at the left to high ones at the right.",
  "example": "gradient('vertical').invert().subtract(spectrum()).threshold(0.01).invert()",
  "lookup": "spectrum",
  "cost": 1
}*/
float pixel(vec2 uv) {
  return lookup(uv).r;
}
