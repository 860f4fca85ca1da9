const TICK_MS = 15.625;

/** Makes every timeout wait for the next tick of a clock like Windows'. The result puts the timers back. */
export function tickLikeWindows() {
  const { setTimeout } = globalThis;
  globalThis.setTimeout = (callback, ms = 1, ...args) => {
    const now = performance.now();
    return setTimeout(
      callback,
      Math.ceil(Math.ceil((now + Math.max(1, ms)) / TICK_MS) * TICK_MS - now),
      ...args,
    );
  };
  return () => void (globalThis.setTimeout = setTimeout);
}
