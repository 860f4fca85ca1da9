import { useShallow } from 'zustand/react/shallow';
import { useEngine } from '../engine/engine';

/** The present names of the listed units, by id. A long history is not drawn again at every reading. */
export const useNames = (): Record<string, string | undefined> =>
  useEngine(
    useShallow(({ ports }) =>
      Object.fromEntries(ports.flatMap(({ devices }) => devices.map(({ id, name }) => [id, name]))),
    ),
  );
