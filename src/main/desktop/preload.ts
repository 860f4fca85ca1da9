import type { Bridge, EngineEvent } from '@shared/api/contract';
import { contextBridge, ipcRenderer } from 'electron';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(CALL_CHANNEL, name, input),
  // The IPC event is not passed on: it would hand the page ipcRenderer itself.
  onEvent: (listener) => void ipcRenderer.on(EVENT_CHANNEL, (_, event: EngineEvent) => listener(event)),
};

contextBridge.exposeInMainWorld('buswright', bridge);
