// Lays front over back, both with straight alpha. Where the two overlap, the colour is `blended`.
vec4 blendOver(vec4 back, vec4 front, vec3 blended) {
  float alpha = front.a + back.a * (1.0 - front.a);
  return vec4(mix(back.rgb, mix(front.rgb, blended, back.a), front.a / max(alpha, 1e-9)), alpha);
}
