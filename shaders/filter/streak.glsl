/*{
  "doc": "Smears the light parts of a picture to one side, as rain draws dirt down a wall. They keep their own brightness.",
  "example": "dots(4, 0.4).streak(0.2, 90, { variation: 0.8 })",
  "inputs": ["source"],
  "params": {
    "length": { "value": 0.1, "perPixel": true, "min": 0, "max": 1, "doc": "How far white runs, up to 4, or up to 1 as a texture. Greys fade out sooner. Below 0 it runs backwards." },
    "angle": { "value": 90, "min": -180, "max": 180, "perPixel": false, "period": 360, "doc": "The direction in degrees: 0 is right, and 90 is down." },
    "falloff": { "value": 1, "min": 0, "max": 4, "named": true, "doc": "0 keeps the full strength to the end, and 1 fades evenly to nothing. More fades sooner, and leaves a faint tail." },
    "variation": { "value": 0, "min": 0, "max": 1, "named": true, "doc": "How much shorter a streak may be than the one beside it, at random." }
  },
  "lets": { "smears": "max(ceil(log2(min(abs(length), 4) * min(width, height) + 1) / 2), 1)" },
  "passes": [{ "name": "reaches", "float": true }, {}, { "repeat": "smears" }],
  "cost": 40, "tiles": true, "keepsGrey": true
}*/
#include "color/alpha.glsl"
#include "hash/hash.glsl"
#include "move/frame.glsl"
#include "noise/sine.glsl"

const int MEASURE = 0, WEIGH = 1, WAVES = 32;

// From 0 to 1, and all but constant along the streaks. It is a sum of whole waves, so that it tiles at any angle.
float shortening(vec2 uv) {
  vec2 across = frameHeading(angle + 90.0) * frameExtent(resolution);
  float sum = 0.0;
  float frequency = 5.013;
  float weight = 0.6;
  for (int i = 0; i < WAVES; i++) {
    float seen = 1.0 - smoothstep(0.25, 0.6, frequency / min(resolution.x, resolution.y));
    sum += seen * weight * turnCosine(dot(floor(frequency * across + 0.5), uv) + hashFloat(hashBits(i, seed)));
    frequency *= 1.12;
    weight *= 0.968;
  }
  return smoothstep(-4.0, 3.0, sum);
}

// The factor by which a value has faded after a share of the length. Fading by two shares in turn is fading by their sum.
float fade(float value, float share) {
  float lost = clamp(falloff, 0.0, 1.0) * share;
  if (falloff <= 1.0) return max(1.0 - lost / max(value, 1e-6), 0.0);
  return pow(max(1.0 - lost / pow(max(value, 1e-6), 1.0 / falloff), 1e-9), falloff);
}

// Each pass takes taps four times as far apart as those of the pass before, which has filled the gaps.
vec4 pixel(vec2 uv) {
  // A stride is one whole pixel along the nearer axis, so that a thin line is not lost between two taps.
  vec2 heading = frameHeading(angle);
  float major = max(abs(heading.x), abs(heading.y));
  if (stage == MEASURE) {
    float kept = variationGiven ? 1.0 - clamp(variation, 0.0, 1.0) * shortening(uv) : 1.0;
    return vec4(vec3(clamp(length, -4.0, 4.0) * kept * major * min(resolution.x, resolution.y)), 1.0);
  }
  if (stage == WEIGH) return premultiply(source());

  float reach = abs(reaches().r);
  vec2 stride = sign(reaches().r) * heading / (major * resolution);
  float spacing = exp2(2.0 * float(stagePass));
  vec4 color = previous();
  for (int tap = 1; tap < 4; tap++) {
    float strides = clamp(reach - (spacing - 1.0), 0.0, float(tap) * spacing);
    vec4 behind = previous(uv - strides * stride);
    float share = strides / max(reach, 1e-6);
    // Over nothing a streak keeps its colour and grows transparent. Over a picture it grows dark.
    float cover = fade(behind.a, share);
    float light = mix(cover, fade(max(behind.r, max(behind.g, behind.b)), share), clamp(source().a, 0.0, 1.0));
    if (strides > 0.0) color = max(color, behind * vec4(vec3(light), cover));
  }
  return pass == passCount - 1 ? unpremultiply(color) : color;
}
