// The parts of Hydra's API that only JavaScript can make: methods of arrays, and globals that are computed.

/**
 * @typedef {{ fast: number, smooth: number, offset: number, ease: string | Function }} Timing
 * @typedef {{ get(name: string): unknown, set(name: string, value: unknown): void, isEasing(name: unknown): boolean }} Host
 */
(/** @type {string[]} */ variables, /** @type {Host} */ host) => {
  /** @type {WeakMap<unknown[], Timing>} */
  const timings = new WeakMap();
  /** @type {(array: unknown[]) => Timing} */
  const timingOf = (array) => timings.get(array) ?? { fast: 1, smooth: 0, offset: 0, ease: 'linear' };
  /** @type {(array: unknown[], change: Partial<Timing>) => unknown[]} */
  const timed = (array, change) => {
    timings.set(array, { ...timingOf(array), ...change });
    return array;
  };

  /** @type {Record<string, (this: number[], ...given: any[]) => unknown[]>} */
  const methods = {
    fast(factor = 1) {
      return timed(this, { fast: Number(factor) || 1 });
    },
    smooth(share = 1) {
      return timed(this, { smooth: Number(share) || 0 });
    },
    offset(steps = 0.5) {
      return timed(this, { offset: steps % 1 || 0 });
    },
    ease(curve = 'linear') {
      return typeof curve === 'function' || host.isEasing(curve) ? timed(this, { smooth: 1, ease: curve }) : this;
    },
    fit(low = 0, high = 1) {
      const least = Math.min(...this);
      const most = Math.max(...this);
      const fitted = this.map((value) => ((value - least) * (high - low)) / (most - least) + low);
      return timed(fitted, { ...timingOf(this), offset: 0 });
    },
  };
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(Array.prototype, name, { value, writable: true, configurable: true });
  }

  /** @type {(name: string, get: () => unknown, set: (value: unknown) => void) => void} */
  const share = (name, get, set) => {
    Object.defineProperty(globalThis, name, { get, set, configurable: true, enumerable: true });
  };
  for (const name of variables) {
    share(name, () => host.get(name), (value) => host.set(name, value));
  }
  Object.assign(globalThis, { window: globalThis, screenX: 0, screenY: 0, devicePixelRatio: 1 });

  /** @type {(body: Function, done: (value: unknown) => void, fail: (mistake: unknown) => void) => void} */
  const run = (body, done, fail) => {
    const result = body(share, fail);
    if (result instanceof Promise) result.then((value) => done(value));
    else done(result);
  };
  return { timingOf, run, numberOf: Number };
};
