import { expect, test } from 'vitest';
import { rig } from '../support/rig.js';
import { openScreen } from '../support/screen.js';

function screen() {
  const { call } = openScreen(rig(() => []));
  const open = (name, text, review) => call('site.open', { upload: { name, base64: btoa(text) }, review });
  return { call, open };
}

const settingsOf = ({ site }) => site.devices[0].settings;

test('an unknown heading is asked about once, and a known one that was ignored stays so in its own file only', async () => {
  const { call, open } = screen();
  const text = 'type;T max;relayDelay\ntr100m;150;9';
  const { fileId, problems, sheets } = await open('a.csv', text);
  expect([problems, sheets[0].tables[0].columns]).toMatchObject([
    [{ code: 'file.unknownColumn' }],
    [{ key: 'type' }, { id: 'T max', key: undefined, samples: ['150'] }, { key: 'relayDelay' }],
  ]);
  const choices = { columns: { 't max': 'tripTemperature', relaydelay: 'ignore' } };
  expect(await call('site.tryChoices', { fileId, choices })).toMatchObject({ problems: [], devices: 1 });
  expect(settingsOf(await call('site.openAsChosen', { fileId, choices }))).toEqual({ tripTemperature: 150 });

  const [same, other] = [await open('a.csv', text), await open('b.csv', text)];
  expect([same, other].map(settingsOf)).toEqual([
    { tripTemperature: 150 },
    { tripTemperature: 150, relayDelay: 9 },
  ]);
  expect(same.notices.map(({ code }) => code)).toEqual([
    'file.asChosenBefore',
    'file.ignoredAsBefore',
    'file.toChooseAgain',
    'file.ignored.columns',
  ]);
  expect(await open('a.csv', text, true)).toMatchObject({ choices });
});

test('another file of the same name is asked about, unless only unknown headings were explained', async () => {
  const { call, open } = screen();
  for (const [name, text, columns] of [
    ['a.csv', 'type;\ntr100m;x', { '[B]': 'ignore' }],
    ['b.csv', 'type;T max\ntr100m;140', { 't max': 'tripTemperature' }],
  ])
    await call('site.openAsChosen', { fileId: (await open(name, text)).fileId, choices: { columns } });

  const asked = await open('a.csv', 'type;trP\ntr100m;150');
  expect(asked).toMatchObject({ problems: [], notices: [{ code: 'file.changedSinceChosen' }] });
  // What was chosen by position does not fall on a column that has moved there.
  expect(
    settingsOf(await call('site.openAsChosen', { fileId: asked.fileId, choices: asked.choices })),
  ).toEqual({ tripTemperature: 150 });
  expect(settingsOf(await open('b.csv', 'type;T max\ntr100m;150'))).toEqual({ tripTemperature: 150 });
});

test('a remembered meaning is told while another column is asked about, until it is changed', async () => {
  const { call, open } = screen();
  const columns = { 't max': 'tripTemperature' };
  const first = await open('a.csv', 'type;T max\ntr100m;150');
  const { fileId, notices } = await open('b.csv', 'type;colour\ntr100m;red');
  // The earlier file still waits, though a later one has been read.
  await call('site.openAsChosen', { fileId: first.fileId, choices: { columns } });
  expect([fileId === first.fileId, notices]).toEqual([false, []]);

  const asked = await open('c.csv', 'type;colour;T max\ntr100m;red;175');
  const toldWith = async (more) =>
    (
      await call('site.tryChoices', { fileId: asked.fileId, choices: { columns: { ...columns, ...more } } })
    ).notices.map(({ code }) => code);
  expect(asked.notices).toMatchObject([{ code: 'file.asChosenBefore', params: { heading: 'T max' } }]);
  expect([await toldWith({ colour: 'notes' }), await toldWith({ 't max': 'alarmTemperature' })]).toEqual([
    ['file.asChosenBefore'],
    [],
  ]);
});

test('a download, a comparison or an import changes nothing that is kept about a file of that name', async () => {
  const { call, open } = screen();
  const text = 'type;trP;relayDelay\ntr100m;200;9';
  const { fileId } = await open('a.csv', text, true);
  const { site, recentId } = await call('site.openAsChosen', {
    fileId,
    choices: { columns: { trp: 'ignore' } },
  });
  const upload = { name: 'a.csv', base64: btoa(text) };
  for (const purpose of ['compare', 'import']) await call('site.open', { upload, purpose });
  expect((await call('site.open', { recentId })).site.devices).toEqual(site.devices);
  await call('site.save', { name: 'a.csv', devices: site.devices, format: 'csv' });
  expect(settingsOf(await open('a.csv', text))).toEqual({ relayDelay: 9 });
});

test('a file that comes in pieces is read whole, and not if another has come in between', async () => {
  const { call } = screen();
  const send = (id, text) => call('file.uploadPiece', { id, base64: btoa(text) });
  const finish = (id, size) =>
    call('site.open', { upload: { name: 'a.csv', base64: btoa('0'), start: { id, size } } });
  for (const [id, text] of [
    ['lost', 'x'],
    ['a', 'type;trP\n'],
    ['a', 'tr100m;15'],
  ])
    await send(id, text);
  for (const [id, size] of [
    ['lost', 18],
    ['a', 25],
  ])
    await expect(finish(id, size)).rejects.toMatchObject({ code: 'file.noLongerWaits' });
  expect(settingsOf(await finish('a', 18))).toEqual({ tripTemperature: 150 });
});
