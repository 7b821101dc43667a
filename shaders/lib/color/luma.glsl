// The Rec. 709 luma of a colour: the number that a texture stands for.
float luma(vec3 color) {
  return dot(color, vec3(0.2126, 0.7152, 0.0722));
}
