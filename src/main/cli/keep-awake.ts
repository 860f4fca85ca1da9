import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

/** ES_CONTINUOUS and ES_SYSTEM_REQUIRED. */
const STAY_AWAKE = 0x80000001;

const ON_WINDOWS = [
  `$call = '[DllImport("kernel32.dll")] public static extern uint SetThreadExecutionState(uint flags);'`,
  `(Add-Type -MemberDefinition $call -Name Power -PassThru)::SetThreadExecutionState(${STAY_AWAKE})`,
  '[Console]::In.ReadToEnd()',
].join('; ');

/** Each holds off sleep until its standard input ends, which it does however this process dies. */
const HOLDERS: Partial<Record<NodeJS.Platform, string[]>> = {
  linux: ['systemd-inhibit', '--what=sleep:idle', '--who=Buswright', '--why=RS-485', 'cat'],
  darwin: ['caffeinate', '-i', 'cat'],
  win32: ['powershell', '-NoProfile', '-NonInteractive', '-Command', ON_WINDOWS],
};

/** Keeps the computer awake until the result is called. Where the system has no means, the work goes on without. */
export function keepAwake(): () => void {
  const [command, ...words] = HOLDERS[process.platform] ?? [];
  if (!command) return () => undefined;
  try {
    const holder = spawn(command, words, {
      stdio: ['pipe', 'ignore', 'ignore'],
      // Out of reach of Ctrl+C, since a way back runs after it. On Windows this would open a console.
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    holder.on('error', () => undefined).unref();
    (holder.stdin as Socket).on('error', () => undefined).unref();
    return () => void holder.stdin.destroy();
  } catch {
    return () => undefined;
  }
}
