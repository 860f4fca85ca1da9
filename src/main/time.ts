export const now = (): number => performance.now();

/** Resolves early, rather than rejecting, when the signal aborts. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  if (ms <= 0 || signal?.aborted) return Promise.resolve();
  return new Promise((resolve) => {
    const finish = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', finish);
      resolve();
    };
    const timer = setTimeout(finish, Math.ceil(ms));
    signal?.addEventListener('abort', finish);
  });
}

export const RETRY_PAUSE_MS = 40;

/** Does `work` again for as long as it fails in a way that may pass, but for no more than `patienceMs`. */
export async function retrying<Result>(
  work: () => Result | Promise<Result>,
  mayPass: (error: unknown) => boolean,
  patienceMs: number,
): Promise<Result> {
  for (const until = now() + patienceMs; ; await sleep(RETRY_PAUSE_MS)) {
    try {
      return await work();
    } catch (error) {
      if (!mayPass(error) || now() >= until) throw error;
    }
  }
}
