/*{
  "doc": "The latest samples of the audio input as grey, oldest at the left. Silence is 0.5.",
  "example": "waveform()",
  "lookup": "waveform",
  "cost": 1
}*/
float pixel(vec2 uv) {
  return 0.5 + 0.5 * lookup(uv).r;
}
