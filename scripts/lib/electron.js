import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { inProject } from './project.js';

/** A slow line may take as long as it needs, but not a silent one. */
const SILENCE_MS = 60_000;
const PACKAGE = inProject('node_modules/electron');

/** Looks without loading the electron package, which would start a download. */
export function installedElectron() {
  const pointer = `${PACKAGE}/path.txt`;
  const binary = existsSync(pointer) && `${PACKAGE}/dist/${readFileSync(pointer, 'utf8').trim()}`;
  return binary && existsSync(binary) ? binary : undefined;
}

/** Electron's downloader ignores a proxy unless it is told, and knows nothing of the one that npm was given. */
function useProxy(initializeProxy, env = process.env) {
  const ofNpm = env.npm_config_https_proxy || env.npm_config_proxy;
  const proxy = env.https_proxy || env.HTTPS_PROXY || env.http_proxy || env.HTTP_PROXY || ofNpm;
  if (!proxy) return;
  const withScheme = (url) => (url.includes('://') ? url : `http://${url}`);
  env.https_proxy = withScheme(proxy);
  env.http_proxy = withScheme(env.http_proxy || env.HTTP_PROXY || proxy);
  env.no_proxy = env.no_proxy || env.NO_PROXY || env.npm_config_noproxy || '';
  initializeProxy();
}

/** fetch says only "fetch failed", and keeps the reason inside. */
export function causeOf(error) {
  const inner = error.cause ?? error.errors?.[0];
  return [...new Set([error.message, inner && causeOf(inner)].filter(Boolean))].join(': ') || String(error);
}

/** Puts Electron's zip into the cache in which its own installer looks. `onProgress` gets the bytes so far and in all. */
export async function downloadElectron(onProgress, silenceMs = SILENCE_MS) {
  const require = createRequire(`${PACKAGE}/`);
  const { downloadArtifact, initializeProxy } = await import(pathToFileURL(require.resolve('@electron/get')));
  useProxy(initializeProxy);
  const silence = new AbortController();
  const watch = setTimeout(() => silence.abort(new Error(`ETIMEDOUT, ${silenceMs / 1000} s`)), silenceMs);
  try {
    await downloadArtifact({
      version: require('./package.json').version,
      checksums: require('./checksums.json'),
      artifactName: 'electron',
      cacheRoot: process.env.electron_config_cache,
      platform: process.platform,
      arch: process.arch,
      downloadOptions: {
        quiet: true,
        signal: silence.signal,
        getProgressCallback({ transferred, total }) {
          watch.refresh();
          onProgress(transferred, total);
        },
      },
    });
  } finally {
    clearTimeout(watch);
  }
}

export function unpackElectron() {
  const { status, stderr } = spawnSync(process.execPath, [`${PACKAGE}/install.js`], { encoding: 'utf8' });
  if (status !== 0) throw new Error(/^\w*Error\b.*/m.exec(stderr)?.[0] ?? stderr.trim());
}

export const hasDisplay = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
