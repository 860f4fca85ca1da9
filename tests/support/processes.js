import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { inProject } from '../../scripts/lib/project.js';

export const CLI = inProject('out/main/cli.js');
const PATH = [inProject('tests/support/bin'), process.env.PATH].join(delimiter);

export async function until(condition, what = String(condition), timeoutMs = 30_000) {
  for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await delay(20)) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for: ${what}`);
}

/** A temporary folder and the processes started for one test, all removed by `close`. */
export class Sandbox {
  cliPath = CLI;
  /** The Node that runs the command line, and its options. */
  node = [process.execPath];
  #cleanUps = [];

  constructor(prefix = join(tmpdir(), 'buswright-test-')) {
    this.folder = mkdtempSync(prefix);
    this.home = this.path('home');
  }

  path(name) {
    return join(this.folder, name);
  }

  onClose(cleanUp) {
    this.#cleanUps.unshift(cleanUp);
  }

  start(command, args, env = {}) {
    const child = spawn(command, args, {
      cwd: this.folder,
      env: { ...process.env, PATH, BUSWRIGHT_HOME: this.home, LC_ALL: 'C.UTF-8', ...env },
    });
    const started = { child, stdout: '', stderr: '', ended: once(child, 'close').then(([status]) => status) };
    for (const stream of ['stdout', 'stderr'])
      child[stream].setEncoding('utf8').on('data', (text) => (started[stream] += text));
    started.stop = (signal = 'SIGTERM') => (child.kill(signal), started.ended);
    started.printed = (pattern) =>
      until(() => pattern.exec(started.stdout + started.stderr), `${pattern} from ${args.join(' ')}`);
    this.onClose(() => started.stop('SIGKILL'));
    return started;
  }

  /** Takes words, and strings of them; a word with spaces goes in an array of its own. */
  startCli(...words) {
    return this.launch(words.flatMap((word) => (Array.isArray(word) ? word : String(word).split(' '))));
  }

  launch(args, env) {
    const [node, ...options] = this.node;
    return this.start(node, [...options, this.cliPath, ...args], env);
  }

  async cli(...words) {
    const started = this.startCli(...words);
    const status = await started.ended;
    const { stdout, stderr } = started;
    return {
      status,
      stdout,
      stderr,
      json: words.join(' ').includes('--json') ? JSON.parse(stdout) : undefined,
    };
  }

  /** socat drops what it has not yet passed on when its child fails, so the shell outlives the command. */
  startCliAtTerminal(words) {
    const command = `"${process.execPath}" "${this.cliPath}" ${words}`;
    writeFileSync(this.path('terminal.sh'), `${command}; echo "Exit status $?"; read -r line`);
    return this.start('socat', ['-', 'EXEC:sh terminal.sh,pty,stderr,setsid,ctty']);
  }

  async serve() {
    const server = this.startCli('serve --no-open');
    const [url] = await server.printed(/http:\S+token=\w+/);
    return Object.assign(server, { url });
  }

  async simulate() {
    const server = this.startCli('simulate --listen 127.0.0.1:0');
    const [, port] = await server.printed(/127\.0\.0\.1:(\d+)/);
    return Object.assign(server, { tcpPort: Number(port), port: `tcp://127.0.0.1:${port}` });
  }

  /** A second client of a running `serve`, for hands at the bench and for looking behind the screens. */
  async connect(url) {
    const socket = new WebSocket(url.replace('http', 'ws'));
    const waiting = new Map();
    socket.on('message', (data) => {
      const { id, outcome } = JSON.parse(data);
      waiting.get(id)?.(outcome);
    });
    await once(socket, 'open');
    this.onClose(() => socket.terminate());
    return async (name, input = {}) => {
      const id = waiting.size + 1;
      socket.send(JSON.stringify({ id, name, input }));
      const { value, failure } = await new Promise((resolve) => waiting.set(id, resolve));
      if (failure) throw new Error(JSON.stringify(failure));
      return value;
    };
  }

  async close() {
    for (const cleanUp of this.#cleanUps.splice(0)) await cleanUp();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
