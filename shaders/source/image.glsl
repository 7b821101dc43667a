/*{
  "doc": "An image file: PNG, JPEG, TGA, BMP, GIF, WebP, TIFF, DDS, KTX2, Radiance HDR, OpenEXR or SVG, and through ffmpeg AVIF, HEIC, PSD or JPEG XL. It keeps its own size, but an SVG is drawn at its reader's.",
  "params": {
    "path": { "type": "image", "doc": "The file, relative to the script that names it." },
    "alpha": { "value": "straight", "options": ["straight", "premultiplied"], "named": true, "perPixel": false, "doc": "How the file holds colour that has alpha. OpenEXR from other programs is mostly premultiplied." }
  },
  "size": "path",
  "cost": 1
}*/
vec4 pixel(vec2 uv) {
  vec4 color = path();
  // Light with no alpha can't be divided, and stays as it is.
  return alpha == alpha_premultiplied && color.a > 0.0 ? vec4(color.rgb / color.a, color.a) : color;
}
