/*{
  "doc": "Makes what is dark transparent.",
  "inputs": ["source"],
  "params": {
    "threshold": { "value": 0.5, "doc": "The brightness at the edge." },
    "tolerance": { "value": 0.1, "doc": "Half the width of the edge." }
  },
  "alpha": "data", "cost": 1
}*/
#include "_color.glsl"
#include "_math.glsl"

vec4 pixel(vec2 uv) {
  float bright = smoothEdge(threshold - (tolerance + 1e-7), threshold + (tolerance + 1e-7), _luminance(source().rgb));
  return vec4(source().rgb * bright, bright);
}
