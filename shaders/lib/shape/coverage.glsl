// From a signed distance, negative inside, to a picture.

// How much of a pixel the shape covers. The edge fades over `feather`, half inside and half outside.
float shapeCoverage(float signedDistance, float feather, float pixelLength) {
  float soft = max(feather, 0.0);
  float span = soft + pixelLength;
  float ramp = clamp(0.5 - signedDistance / span, 0.0, 1.0);
  return mix(ramp, smoothstep(0.0, 1.0, ramp), soft / span);
}

// The same for a shape that is `breadth` across at its narrowest: it fades away as that shrinks below a pixel.
float shapeFill(float signedDistance, float breadth, float feather, float pixelLength) {
  return clamp(breadth / pixelLength, 0.0, 1.0) * shapeCoverage(signedDistance, feather, pixelLength);
}

// The same for a line, which grows faint rather than breaks up when it is thinner than a pixel.
float shapeStroke(float distanceToLine, float lineWidth, float feather, float pixelLength) {
  float reach = 0.5 * max(lineWidth, 0.0);
  return shapeCoverage(distanceToLine - reach, feather, pixelLength)
    - shapeCoverage(distanceToLine + reach, feather, pixelLength);
}

// A height that rises from the shape's edge to 1 over `shoulder`, and meets the top smoothly.
float shapeBevel(float signedDistance, float shoulder, float pixelLength) {
  float rise = clamp((0.5 * pixelLength - signedDistance) / (max(shoulder, 0.0) + pixelLength), 0.0, 1.0);
  return mix(rise, rise * (2.0 - rise), clamp(shoulder / pixelLength, 0.0, 1.0));
}
