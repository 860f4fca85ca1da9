import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { inProject } from '../scripts/lib/project.js';
import { renderSite } from '../src/main/services/files/render-site';
import { UPLOAD_PIECE_BYTES } from '../src/shared/api/call';
import { openSiteOf } from '../src/shared/desk/open-site';
import { CLI } from '../tests/support/processes.js';
import { siteWith } from './sites.js';
import { median, report, timed } from './units.js';

/** The process that reads the file is killed once it has answered, so it reports as it answers. */
const NOTE_PEAK_MEMORY = `data:text/javascript,${encodeURIComponent(`
  import { appendFileSync } from 'node:fs';
  const note = () => appendFileSync('peaks', process.resourceUsage().maxRSS + ' ');
  const send = process.send?.bind(process);
  if (send) process.send = (message) => (note(), send(message));
  else process.on('exit', note);`)}`;

/** Its memory is the sum of both processes' peaks. */
async function check(sandbox, name) {
  writeFileSync(sandbox.path('peaks'), '');
  const run = sandbox.start(process.execPath, [CLI, 'check', name], {
    NODE_OPTIONS: `--import ${NOTE_PEAK_MEMORY}`,
  });
  const { result: status, seconds } = await timed(() => run.ended);
  const peaks = readFileSync(sandbox.path('peaks'), 'utf8').split(' ').map(Number);
  return { status, seconds, megabytes: peaks.reduce((sum, peak) => sum + peak) / 1024, said: run.stderr };
}

export async function checkingSites(sandbox) {
  for (const format of ['json', 'csv', 'xlsx']) {
    const costs = [];
    for (const count of [100, 3000, 30_000]) {
      writeFileSync(sandbox.path(`site.${format}`), await renderSite(siteWith(count), format));
      const runs = [];
      for (let round = 0; round < 3; round++) runs.push(await check(sandbox, `site.${format}`));
      if (runs[0].status !== 0) throw new Error(runs[0].said);
      costs.push({
        count,
        seconds: median(runs.map(({ seconds }) => seconds)),
        megabytes: median(runs.map(({ megabytes }) => megabytes)),
      });
    }
    const growth = (key) => (costs[2][key] - costs[0][key]) / (costs[1][key] - costs[0][key]);
    const figures = costs
      .map(({ count, seconds, megabytes }) => `${count}: ${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`)
      .join('; ');
    report(
      format,
      `${figures}; ten times the devices cost ${growth('seconds').toFixed(1)} times the time and ${growth('megabytes').toFixed(1)} times the memory`,
      Math.max(growth('seconds'), growth('megabytes')) < 13,
    );
  }
}

const sample = (name) => readFileSync(inProject('tests/fixtures/site-files', name));

function withRows(count, row) {
  const [parts, sheet] = [unzipSync(sample('far-cell.xlsx')), 'xl/worksheets/sheet1.xml'];
  const rows = Array.from({ length: count }, (_, index) => `<row r="${index + 3}">${row(index + 3)}</row>`);
  const xml = strFromU8(parts[sheet]).replace(/<row r="20000".*<\/row>/, () => rows.join(''));
  return zipSync({ ...parts, [sheet]: strToU8(xml) });
}

const device = (row) => `<c r="A${row}" t="inlineStr"><is><t>tr100m</t></is></c><c r="B${row}"><v>1</v></c>`;
const ONE = 'type,address\ntr100m,1\n';

/** Each with the exit status that is right for it. */
const AWKWARD = {
  '1,000 devices in a workbook': [0, () => renderSite(siteWith(1000), 'xlsx')],
  '10,000 devices in a workbook': [0, () => renderSite(siteWith(10_000), 'xlsx')],
  'a workbook with one far cell': [0, () => sample('far-cell.xlsx')],
  'a workbook that unpacks to 30 MB': [0, () => sample('unpacks-30mb.xlsx')],
  'a million rows that are formatted and blank': [0, () => withRows(1e6, (row) => `<c r="A${row}" s="0"/>`)],
  '60 MB of empty lines': [0, () => ONE + '\n'.repeat(60e6)],
  '60 MB of lines of separators': [0, () => ONE + ',,,,\r\n'.repeat(10e6)],
  '100,001 devices in CSV': [2, () => ONE + 'tr100m,1\n'.repeat(100_000)],
  'six million devices in CSV': [2, () => ONE + 'tr100m,1\n'.repeat(6e6)],
  '100,001 devices in a workbook': [2, () => withRows(100_000, device)],
  '100,001 devices with all their settings': [2, () => renderSite(siteWith(100_001), 'xlsx')],
  'a million devices in a workbook': [2, () => withRows(1e6, device)],
  '100,000 devices in CSV': [0, () => ONE + 'tr100m,1\n'.repeat(99_999)],
};

/** How long `serve` leaves one window's calls unanswered while another opens the file. */
async function longestStall(opener, other, bytes) {
  async function open() {
    const piece = (from) => bytes.toString('base64', from, from + UPLOAD_PIECE_BYTES);
    for (let sent = 0; sent < bytes.length; sent += UPLOAD_PIECE_BYTES)
      await opener('file.uploadPiece', { id: 'file', base64: piece(sent) });
    const { site } = await opener('site.open', {
      upload: { name: 'site', base64: '', start: { id: 'file', size: bytes.length } },
    });
    await opener('desk.edit', {
      tag: 'bench',
      edits: [{ do: 'open', site: { ...openSiteOf(site), saved: undefined } }],
    });
    // The open site is stored a moment later.
    await delay(2000);
  }
  let isOpen = false;
  const opening = open()
    .catch(() => undefined)
    .then(() => (isOpen = true));
  let longest = 0;
  for (; !isOpen; await delay(5))
    longest = Math.max(longest, (await timed(() => other('setAside.dismiss'))).seconds);
  await opening;
  return longest * 1000;
}

export async function awkwardFiles(sandbox) {
  for (const [name, [wanted, make]] of Object.entries(AWKWARD)) {
    const bytes = Buffer.from(await make());
    writeFileSync(sandbox.path('site'), bytes);
    const { status, seconds, megabytes } = await check(sandbox, 'site');
    const server = await sandbox.serve();
    const stall = await longestStall(
      await sandbox.connect(server.url),
      await sandbox.connect(server.url),
      bytes,
    );
    await server.stop();
    rmSync(sandbox.home, { recursive: true, force: true });
    report(
      name,
      `${status === 0 ? 'read' : 'refused'} in ${seconds.toFixed(1)} s and ${megabytes.toFixed(0)} MB; the app's engine paused ${stall.toFixed(0)} ms at most`,
      status === wanted && seconds < 10 && megabytes < 2000,
    );
  }
}
