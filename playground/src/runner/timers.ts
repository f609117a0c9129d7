/** Tracks the timers set from now on. The function returned waits until none is left. */
export function watchTimers(): () => Promise<void> {
  const { setTimeout, setInterval, clearTimeout } = self;
  const pending = new Set<number>();
  const tracked = (id: number): number => {
    pending.add(id);
    return id;
  };
  const clear = (id: number): void => {
    pending.delete(id);
    clearTimeout(id);
  };
  type Callback = (...values: unknown[]) => void;
  Object.assign(globalThis, {
    setTimeout(callback: Callback, delay?: number, ...values: unknown[]): number {
      const id: number = setTimeout(() => {
        pending.delete(id);
        callback(...values);
      }, delay);
      return tracked(id);
    },
    setInterval: (callback: Callback, delay?: number, ...values: unknown[]) =>
      tracked(setInterval(callback, delay, ...values)),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return async () => {
    do await new Promise((resolve) => setTimeout(resolve, 10));
    while (pending.size > 0);
  };
}
