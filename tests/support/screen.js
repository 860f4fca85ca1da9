import { Engine } from '@main/engine/engine';
import { onTestFinished } from 'vitest';
import { targetOf } from './rig.js';

/** The engine on a rig, with one window open. */
export function openScreen({ services, drive, pass }, host = {}) {
  const engine = new Engine(services, { kind: 'web', ...host });
  const connection = engine.connect(() => undefined);
  onTestFinished(() => engine.workspace.close());
  async function call(name, input = {}) {
    const { value, failure } = await drive(connection.call(name, input));
    if (failure) throw Object.assign(new Error(JSON.stringify(failure)), { code: failure.problems[0].code });
    return value;
  }
  const list = () => engine.view().ports.flatMap(({ devices }) => devices);
  return {
    engine,
    call,
    list,
    edit: (...edits) => call('desk.edit', { tag: 'own', edits }),
    close: () => drive(connection.close()),
    async open(unit) {
      const id = await call('device.add', { target: targetOf(unit) });
      await call('device.watch', { id });
      await pass(1500);
      return id;
    },
  };
}
