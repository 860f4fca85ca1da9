import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

const PARENT_PORT = `data:text/javascript,process.parentPort = {
  once: (name, listener) => process.on(name, (data) => listener({ data })),
  postMessage: (message) => process.send(message) }`;

/** As much of Electron as the main process uses. It shows how we call Electron, not how Electron behaves. */
export function electronStandIn({ hasLock = true } = {}) {
  const app = Object.assign(new EventEmitter(), {
    requestSingleInstanceLock: () => hasLock,
    whenReady: async () => undefined,
    getLocale: () => 'uk',
    quit: vi.fn(),
    exit: vi.fn(),
  });
  const windows = [];
  const blockers = new Map();
  let lastBlocker = 0;
  class BrowserWindow extends EventEmitter {
    constructor(options) {
      super();
      this.options = options;
      this.webContents = Object.assign(new EventEmitter(), {
        mainFrame: {},
        send: vi.fn(),
        reload: vi.fn(),
        setWindowOpenHandler: vi.fn(),
        printToPDF: async () => Buffer.from('%PDF'),
      });
      Object.assign(this, {
        focus: vi.fn(),
        destroy: vi.fn(),
        maximize: vi.fn(),
        loadFile: vi.fn(),
        isDestroyed: () => false,
        isMinimized: () => false,
        isMaximized: () => false,
      });
      this.getNormalBounds = () => ({ x: 10, y: 20, width: 1100, height: 700 });
      this.loadURL = async (url) => void (this.webContents.mainFrame.url = url);
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }
  }
  return {
    windows,
    app,
    BrowserWindow,
    utilityProcess: {
      fork(script, args, { execArgv }) {
        const child = fork(script, args, {
          execArgv: [...execArgv, '--import', PARENT_PORT],
          serialization: 'advanced',
        });
        return Object.assign(child, { postMessage: child.send });
      },
    },
    ipcMain: { handle: vi.fn() },
    powerMonitor: new EventEmitter(),
    blockers,
    powerSaveBlocker: {
      start: vi.fn((type) => (blockers.set(++lastBlocker, type), lastBlocker)),
      stop: (id) => blockers.delete(id),
    },
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
    session: {
      defaultSession: {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
        webRequest: { onBeforeRequest: vi.fn() },
      },
    },
    screen: { getAllDisplays: () => [{ workArea: { x: 0, y: 0, width: 1366, height: 768 } }] },
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBox: vi.fn() },
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() },
  };
}
