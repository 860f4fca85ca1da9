import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { inProject, root } from './project.js';

const DOWNLOAD_TIMEOUT_MS = 5 * 60_000;

/** Looks without loading the electron package, which would start a download. */
export function installedElectron() {
  const pointer = inProject('node_modules/electron/path.txt');
  const binary =
    existsSync(pointer) && inProject('node_modules/electron/dist', readFileSync(pointer, 'utf8').trim());
  return binary && existsSync(binary) ? binary : undefined;
}

export function fetchElectron() {
  if (!installedElectron())
    spawnSync(process.execPath, ['-e', "require('electron')"], {
      cwd: root,
      stdio: 'ignore',
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
  return installedElectron();
}

export const hasDisplay = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
