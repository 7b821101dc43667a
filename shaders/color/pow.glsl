/*{
  "doc": "Raises red, green and blue to a power. A negative value keeps its sign, unless the power is even.",
  "example": "noise().pow(3)",
  "inputs": ["source"],
  "params": {
    "exponent": { "value": 2, "min": 0, "max": 8, "doc": "Above 1 darkens, and 0.5 is the square root." }
  },
  "cost": 2, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  vec4 color = source();
  vec3 power = exp2(min(exponent * log2(max(abs(color.rgb), 1e-30)), 100.0));
  power = mix(power, vec3(0.0), vec3(equal(color.rgb, vec3(0.0))) * float(exponent > 0.0));
  vec3 negative = vec3(lessThan(color.rgb, vec3(0.0))) * float(mod(exponent, 2.0) != 0.0);
  return vec4(power * (1.0 - 2.0 * negative), color.a);
}
