import type { CallName, InputOf, ResultOf } from '@shared/api/contract';
import { toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { useCallback, useEffect, useEffectEvent, useState } from 'react';
import { call } from './engine';

/** Runs work for a button: `busy` meanwhile, and its `problems` to show beside it. */
export function useAction() {
  const [state, setState] = useState<{ busy: boolean; problems?: Message[] }>({ busy: false });
  const run = useCallback((work: () => unknown): void => {
    setState({ busy: true });
    (async () => work())().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, problems: toFailure(error).problems }),
    );
  }, []);
  return { ...state, run };
}

export interface Loaded<Value> {
  data?: Value;
  problems?: Message[];
  loading: boolean;
  reload(): void;
}

/** Loads when `key` changes, and again every `everyMs`. The last value stays while the next is on its way. */
export function useLoad<Value>(key: string, load: () => Promise<Value>, everyMs?: number): Loaded<Value> {
  const [round, setRound] = useState(0);
  const [state, setState] = useState<{ data?: Value; problems?: Message[]; of?: string }>({});
  const of = `${round} ${key}`;
  const start = useEffectEvent(load);
  useEffect(() => {
    let current = true;
    let timer: number | undefined;
    const once = () =>
      void start()
        .then(
          (data) => current && setState({ data, of }),
          (error: unknown) =>
            current && setState(({ data }) => ({ data, problems: toFailure(error).problems, of })),
        )
        .then(() => current && everyMs && (timer = window.setTimeout(once, everyMs)));
    once();
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [of, everyMs]);
  const loading = state.of !== of;
  return {
    data: state.data,
    problems: loading ? undefined : state.problems,
    loading,
    reload: useCallback(() => setRound((count) => count + 1), []),
  };
}

export const useQuery = <Name extends CallName>(
  name: Name,
  input: InputOf<Name>,
  everyMs?: number,
): Loaded<ResultOf<Name>> => useLoad(JSON.stringify([name, input]), () => call(name, input), everyMs);

export function useNow(): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return now;
}

export function useKey(matches: (event: KeyboardEvent) => boolean, act: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (!matches(event)) return;
    event.preventDefault();
    // What lies behind a dialog or a menu must not change unseen.
    if (!(event.target instanceof Element && event.target.closest('.MuiModal-root'))) act();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}

/** Keeps the latest `most` values of something that is replaced at each `stamp`. */
export function useSeries<Value>(stamp: number | undefined, value: Value | undefined, most: number): Value[] {
  const [seen, setSeen] = useState<{ stamp?: number; values: Value[] }>({ values: [] });
  if (value !== undefined && stamp !== seen.stamp)
    setSeen({ stamp, values: [...seen.values.slice(1 - most), value] });
  return seen.values;
}
