// The library's hull plating, imported and overridden into a derelict's: dark, battered, and on emergency lights.
import { panels } from './library/panels.js';

export const fresh = panels();

// Bare names are the parameters of `panels`. The paths reach the noises that `worn` has labelled, two calls down.
export const derelict = fresh.with({
  paint: '#6c8478',
  accent: '#c9a227',
  glow: lfo(0.5).range('#ff2808', '#ff8a50'),
  wear: 0.8,
  'chips.seed': 3,
  'grime.gain': 0.85,
});

show(derelict.view({ shape: 'cube', pitch: 22, yaw: time.mul(8).add(20), distance: 3.9, exposure: 0.4 }));
