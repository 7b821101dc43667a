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
  map = abs(scale) < 1e-20 ? mat3(1.0) : map / scale;
  vec3 place = map * vec3(uv, 1.0);
  // Beyond the horizon lies what is infinitely far away, and not the plane's mirror image.
  float nearness = max(place.z, 1e-4);
  vec2 at = place.xy / nearness;
  // The level is worked out here, because derivatives are coarse where the scale changes as fast as near a horizon.
  vec2 across = (map[0].xy - at * map[0].z) * sourceSize / resolution.x, down = (map[1].xy - at * map[1].z) * sourceSize / resolution.y;
  return source(at, log2(max(max(length(across), length(down)) / nearness, 1.0)));
}
