export const buffers = loadHydra('buffers.hydra');
export const graded = image('dot.svg').lut('warm.cube');
export const standIn = loadFilter('toy.json')();
