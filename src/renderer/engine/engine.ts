import type { CallName, InputOf, ResultOf } from '@shared/api/contract';
import type { DeviceView, Preferences, WorkspaceView } from '@shared/api/workspace';
import { Failure, type Outcome } from '@shared/failure';
import { appTranslatorFor } from '@shared/i18n/app-wording';
import { languageOf, type Language } from '@shared/i18n/text';
import type { Translator } from '@shared/i18n/translator';
import { create } from 'zustand';
import { openBridge } from './bridge';

const NOTHING_YET: WorkspaceView = {
  host: 'web',
  version: '',
  preferences: {},
  ports: [],
  lastLines: [],
  pendingMoves: [],
  interrupted: [],
  jobs: [],
  leftInTest: [],
  recentFiles: [],
  progress: {},
  problems: [],
  setAside: [],
};

/** The engine's view, as last sent. */
export const useEngine = create<WorkspaceView & { link: 'starting' | 'up' | 'gone' }>(() => ({
  ...NOTHING_YET,
  link: 'starting',
}));

export const bridge = openBridge(() => useEngine.setState({ link: 'gone' }));

export function valueOf<Value>(outcome: Outcome<Value>): Value {
  if (outcome.failure) throw new Failure(outcome.failure.kind, outcome.failure.problems);
  return outcome.value;
}

export const call = async <Name extends CallName>(
  name: Name,
  input: InputOf<Name>,
): Promise<ResultOf<Name>> => valueOf(await bridge.call(name, input)) as ResultOf<Name>;

const languageIn = ({ preferences }: { preferences: Preferences }) =>
  preferences.language ?? languageOf(navigator.language);

export const currentLanguage = (): Language => languageIn(useEngine.getState());

export const useT = (): Translator => appTranslatorFor(useEngine(languageIn));

export const useDevices = (): DeviceView[] =>
  useEngine(({ ports }) => ports).flatMap(({ devices }) => devices);

export const setPreferences = (change: Preferences): Promise<void> =>
  call('preferences.set', { preferences: { ...useEngine.getState().preferences, ...change } });
