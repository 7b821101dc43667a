/*{
  "doc": "Lays out the slices of a volume along z, row by row, on a grid that is as square as can be. Its own size gives each voxel one pixel.",
  "example": "volume({ size: [32, 32, 16], glsl: 'float voxel(vec3 p) { return 1.0 - 2.0 * distance(p, vec3(0.5)); }' }).atlas()",
  "inputs": [{ "name": "source", "doc": "A volume." }],
  "defaults": { "filter": "nearest" },
  "cost": 2
}*/
vec4 pixel(vec2 uv) {
  float columns = ceil(sqrt(sourceSize.z - 0.5));
  vec2 at = uv * vec2(columns, ceil((sourceSize.z - 0.5) / columns));
  float slice = floor(at.y) * columns + floor(at.x);
  return slice < sourceSize.z ? source(vec3(fract(at), (slice + 0.5) / sourceSize.z)) : vec4(0.0);
}
