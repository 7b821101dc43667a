/*{
  "doc": "Makes negative red, green and blue positive. Only an HDR picture has such values.",
  "example": "noise().subtract(0.5, { hdr: true }).abs().multiply(4)",
  "inputs": ["source"],
  "cost": 1, "tiles": true, "keepsGrey": true
}*/
vec4 pixel(vec2 uv) {
  vec4 color = source();
  return vec4(abs(color.rgb), color.a);
}
