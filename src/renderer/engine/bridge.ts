import type { Bridge, EngineEvent } from '@shared/api/contract';
import type { Outcome } from '@shared/failure';

const GONE: Outcome = { failure: { kind: 'failed', problems: [{ code: 'app.engineGone' }] } };

function socketBridge(onGone: () => void): Bridge {
  const socket = new WebSocket(`ws://${location.host}/${location.search}`);
  const waiting = new Map<number, (outcome: Outcome) => void>();
  const listeners: ((event: EngineEvent) => void)[] = [];
  const settled = new Promise((resolve) =>
    ['open', 'close'].forEach((name) => socket.addEventListener(name, resolve)),
  );
  let lastId = 0;

  socket.addEventListener('message', ({ data }) => {
    const { id, outcome, event } = JSON.parse(data as string) as {
      id: number;
      outcome: Outcome;
      event?: EngineEvent;
    };
    if (event) return listeners.forEach((listener) => listener(event));
    waiting.get(id)?.(outcome);
    waiting.delete(id);
  });
  socket.addEventListener('close', () => {
    for (const resolve of waiting.values()) resolve(GONE);
    onGone();
  });
  return {
    onEvent: (listener) => void listeners.push(listener),
    async call(name, input) {
      await settled;
      if (socket.readyState !== WebSocket.OPEN) return GONE;
      socket.send(JSON.stringify({ id: ++lastId, name, input }));
      return new Promise((resolve) => waiting.set(lastId, resolve));
    },
  };
}

export const openBridge = (onGone: () => void): Bridge =>
  (window as { buswright?: Bridge }).buswright ?? socketBridge(onGone);
