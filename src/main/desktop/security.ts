import { app, protocol, session, type WebPreferences } from 'electron';
import { contentSecurityPolicy, readPage, SECURITY_HEADERS } from '../web/pages';

const SCHEME = 'app';
export const APP_URL = `${SCHEME}://buswright/`;

export const LOCKED_DOWN: WebPreferences = {
  contextIsolation: true,
  sandbox: true,
  nodeIntegration: false,
  webviewTag: false,
  // The spelling checker would download its dictionaries.
  spellcheck: false,
};

/** Must run before the app is ready. */
export function restrictContents(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.url === APP_URL || event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}

/** The screens come from a scheme of our own, since a page from file:// may read other files. */
export function servePages(folder: string): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: /^(https?|wss?|ftp):/i.test(url) }),
  );
  protocol.handle(SCHEME, async ({ url }) => {
    const page = url.startsWith(APP_URL) ? await readPage(folder, new URL(url).pathname) : undefined;
    if (!page) return new Response(null, { status: 404 });
    return new Response(new Uint8Array(page.body), {
      headers: {
        ...SECURITY_HEADERS,
        'Content-Type': page.type,
        'Content-Security-Policy': contentSecurityPolicy(),
      },
    });
  });
}
