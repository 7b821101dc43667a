// A wide Gaussian along a path from a few passes of nine taps. Each pass is three times as wide as the one before,
// which has already filled the gaps between its taps, so no ghosts appear.

// Taps run from -CASCADE_REACH to CASCADE_REACH.
const int CASCADE_REACH = 4;

// The weight of a tap: a Gaussian of sigma 1.5 taps. The nine sum to 1.
float cascadeWeight(int tap) {
  return exp(-float(tap * tap) / 4.5) / 3.7515010;
}

// The distance between taps in pass `index` of `count`, for a sigma of 1 over all passes.
float cascadeSpacing(int index, int count) {
  const float passVariance = 2.1951;
  float variance = passVariance * (pow(9.0, float(count)) - 1.0) / 8.0;
  return pow(3.0, float(index)) * inversesqrt(variance);
}
