/*{
  "doc": "Cuts each channel into flat steps.",
  "inputs": ["source"],
  "params": {
    "bins": { "value": 3, "doc": "How many." },
    "gamma": { "value": 0.6, "doc": "Bends the steps; 1 spaces them evenly." },
    "gammaPlain": { "value": 1, "named": true, "doc": "1 if gamma is a plain number." }
  },
  "keepsGrey": true, "cost": 3
}*/
vec3 power(vec3 base, float exponent) {
  return exp2(log2(max(abs(base), 1e-30)) * exponent);
}

vec4 pixel(vec2 uv) {
  vec3 color = source().rgb;
  float plain = gamma * gammaPlain;
  vec3 level = floor(bins * (plain == 1.0 ? color : power(color, gamma))) / bins;
  vec3 stepped = plain == 1.0 ? level : power(level, 1.0 / gamma) * abs(sign(level));
  // GLSL has no power of a negative number. These are Hydra's on Mesa, which multiplies out a plain 1, 2 or 4.
  float unknown = plain == 0.5 || plain == 0.25 ? intBitsToFloat(0x7fc00000) : 0.0;
  vec3 ofNegative = plain == 1.0 || plain == 2.0 || plain == 4.0 ? stepped : vec3(unknown);
  return vec4(mix(ofNegative, stepped, greaterThanEqual(color, vec3(0.0))), source().a);
}
