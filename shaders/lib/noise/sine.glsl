// The cosine of an angle in turns, within 0.000001. It is quicker than `cos`, and as exact after many turns.
float turnCosine(float turns) {
  float s = abs(fract(turns) - 0.5) - 0.25;
  float squared = s * s;
  return s * (6.283164 + squared * (-41.337142 + squared * (81.340744 - squared * 70.993166)));
}
