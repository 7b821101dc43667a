/*{
  "INPUTS": [
    { "NAME": "inputImage", "TYPE": "image" },
    { "NAME": "mode", "TYPE": "long", "VALUES": [2, 5], "LABELS": ["two", "five"], "DEFAULT": 5 },
    { "NAME": "wave", "TYPE": "audio" },
    { "NAME": "fft", "TYPE": "audioFFT" }
  ],
  "PASSES": [{ "TARGET": "sum", "PERSISTENT": true, "FLOAT": true, "WIDTH": "$WIDTH / $mode" }]
}*/
void main() {
  vec4 clock = vec4(TIME, TIMEDELTA, FRAMEINDEX, DATE.y);
  vec4 sound = IMG_THIS_PIXEL(wave) + IMG_THIS_PIXEL(fft);
  gl_FragColor = IMG_THIS_PIXEL(sum) + 0.1 * (IMG_THIS_PIXEL(inputImage) + clock + sound);
}
