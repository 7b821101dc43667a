/*{
  "doc": "An image file: PNG, JPEG, TGA, BMP, Radiance HDR or OpenEXR. It keeps its own size.",
  "params": {
    "path": { "type": "image", "doc": "The file, relative to the script that names it." }
  },
  "size": "path",
  "cost": 1
}*/
vec4 pixel(vec2 uv) {
  return path();
}
