/*{
  "doc": "Upright sine stripes that drift to the left.",
  "params": {
    "frequency": { "value": 60, "doc": "Radians across the picture." },
    "sync": { "value": 0.1, "doc": "Widths a second." },
    "offset": { "value": 0, "doc": "Radians between red, green and blue." },
    "frequencyPlain": { "value": 1, "named": true, "doc": "1 if the frequency is a plain number." },
    "time": { "value": 0, "named": true, "doc": "The sketch's clock." }
  },
  "defaults": { "hdr": true }, "cost": 2
}*/
#include "_math.glsl"

vec4 pixel(vec2 uv) {
  // Hydra divides the offset by the frequency. A plain 0 hides that, and one from a function leaves only green.
  float spread = frequency == 0.0 ? 0.0 : offset * TURNS_A_RADIAN;
  float failure = frequency == 0.0 && frequencyPlain == 0.0 && offset != 0.0 ? intBitsToFloat(0x7fc00000) : 0.5;
  float turns = (uv.x + time * sync) * frequency * TURNS_A_RADIAN - 0.25;
  vec3 waves = vec3(turnCosine(turns - spread), turnCosine(turns), turnCosine(turns + spread));
  return vec4(vec3(failure, 0.5, failure) + 0.5 * waves, 1.0);
}
