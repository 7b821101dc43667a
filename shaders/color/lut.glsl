/*{
  "doc": "Grades the colours by a table in a .cube file, 1D or 3D. A colour beyond the table's inputs gets the nearest entry.",
  "inputs": [{ "name": "source", "doc": "The picture, in the colour space that the table was made for." }],
  "params": {
    "path": { "type": "lut", "doc": "The file, relative to the script that names it." },
    "amount": { "value": 1, "min": 0, "max": 1, "doc": "From the picture as it is to the full grade." }
  },
  "cost": 4, "tiles": true
}*/
vec4 pixel(vec2 uv) {
  vec4 color = source();
  return vec4(mix(color.rgb, path(color.rgb), amount), color.a);
}
