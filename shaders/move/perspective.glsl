/*{
  "doc": "Puts the picture's corners at four points, as a tilted plane is seen. With `inverse`, it straightens the quad between those points.",
  "example": "checker().perspective([0.3, 0.2], [0.7, 0.2], [1, 1], [0, 1])",
  "inputs": [{ "name": "source", "mipmaps": true }],
  "params": {
    "topLeft": { "value": [0, 0], "min": 0, "max": 1, "doc": "In uv, as are the others." },
    "topRight": { "value": [1, 0], "min": 0, "max": 1, "doc": "The next corner, clockwise." },
    "bottomRight": { "value": [1, 1], "min": 0, "max": 1, "doc": "The third corner." },
    "bottomLeft": { "value": [0, 1], "min": 0, "max": 1, "doc": "The last corner." },
    "inverse": { "value": false, "named": true, "doc": "Stretches the quad over the whole result, as for a photo that was taken at a slant." }
  },
  "moves": true, "cost": 4, "keepsGrey": true
}*/
// The projective map from the unit square to the quad, up to a factor.
mat3 squareToQuad() {
  vec3 origin = vec3(topLeft, 1.0), right = vec3(topRight, 1.0), far = vec3(bottomRight, 1.0), down = vec3(bottomLeft, 1.0);
  // The far corner is a weighted sum of the others, by Cramer's rule.
  vec3 weights = vec3(dot(far, cross(origin, down)), dot(far, cross(right, origin)), dot(far, cross(right, down)));
  return mat3(weights.x * right - weights.z * origin, weights.y * down - weights.z * origin, weights.z * origin);
}

vec4 pixel(vec2 uv) {
  mat3 toQuad = squareToQuad();
  mat3 toSquare = transpose(mat3(cross(toQuad[1], toQuad[2]), cross(toQuad[2], toQuad[0]), cross(toQuad[0], toQuad[1])));
  mat3 map = inverse ? toQuad : toSquare;
  vec2 middle = inverse ? vec2(0.5) : 0.25 * (topLeft + topRight + bottomRight + bottomLeft);
  float scale = (map * vec3(middle, 1.0)).z;
  vec3 place = abs(scale) < 1e-20 ? vec3(uv, 1.0) : map * vec3(uv, 1.0) / scale;
  // Beyond the horizon lies what is infinitely far away, and not the plane's mirror image.
  return source(place.xy / max(place.z, 1e-4));
}
