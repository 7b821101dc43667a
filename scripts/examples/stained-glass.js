// A rose window: cells of coloured glass in lead, seen through a kaleidoscope.
const panes = { seed: knob('design', 4, { min: 0, max: 50 }) };
const lead = cells(21, { output: 'edge', ...panes }).kaleid(12).min(gradient('radial').levels(0.95, 0.85));
const stain = cells(21, { output: 'value', ...panes }).kaleid(12);
const glass = stain.colorize('#10268c', '#1769d6', '#19a7b8', '#2a2c9e', '#c4163c', '#f0641e', '#ffd24a');
const daylight = noise(24, 4, { warp: 0.1 }).remap(0.4, 1.3).multiply(spot(0.9, 0, 2)).multiply(lead.levels(-0.3, 0.5));
show(glass.multiply(daylight).multiply(1.25).multiply(lead.smoothstep(0.07, 0.14)).bloom(1.2, 0.35));
