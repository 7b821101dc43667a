export const buffers = loadHydra('buffers.hydra');
