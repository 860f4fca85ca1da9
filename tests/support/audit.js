import { AUDIT } from '@shared/api/site';
import { verdictOf } from '@shared/config-file/outcomes';
import { auditRows, placedRows, writableKeys } from '@shared/desk/audit-rows';
import { openSiteOf } from '@shared/desk/open-site';
import { translatorFor } from '@shared/i18n/translator';
import { commissioningReport } from '@shared/report/commissioning';
import { openScreen } from './screen.js';

export const planned = ({ type, address }, settings) => ({
  type,
  port: 'demo',
  settings: { address, ...settings },
});

/** Opens a site in the engine, and works its audit with the calls that the screen makes. */
export async function openAudit(bench, devices = bench.units.map((unit) => planned(unit))) {
  let screen = openScreen(bench);
  const call = (name, input) => screen.call(name, input);
  const edit = (...edits) => call('desk.edit', { tag: 'test', edits });
  await edit({ do: 'open', site: openSiteOf({ devices }) });
  const job = await bench.job(AUDIT, undefined, {});
  const site = () => bench.services.desk.desk.site;
  const ports = () => screen.engine.view().ports;
  const rows = () => auditRows(site(), ports(), job.state.rows);
  const comparing = (...indexes) => ({
    do: 'compare',
    rows: placedRows(indexes.length > 0 ? indexes.map((index) => rows()[index]) : rows(), ports()),
    shownNetworkPorts: [],
  });

  /** With no keys, all the row's differences. */
  async function review(index, keys = writableKeys(rows()[index])) {
    const { rowId, device } = rows()[index];
    const shown = await call('audit.review', { rowId, keys });
    return { ...shown, rowId, device, reviewId: shown.id };
  }
  async function reviewAll() {
    const reviews = [];
    for (const [index, row] of rows().entries())
      if (writableKeys(row).length > 0) reviews.push(await review(index));
    return reviews;
  }
  const write = (reviews, acceptDangers = false) => job.act({ do: 'apply', rows: reviews, acceptDangers });

  return {
    job,
    call,
    edit,
    site,
    ports,
    rows,
    comparing,
    review,
    reviewAll,
    write,
    open: (unit) => screen.open(unit),
    list: () => screen.list(),
    verdicts: () => rows().map(verdictOf),
    compare: (...indexes) => job.act(comparing(...indexes)),
    apply: async (acceptDangers) => write(await reviewAll(), acceptDangers),
    change: (index, entries, texts = {}) =>
      edit({ do: 'change', rows: [{ id: site().devices[index].id, texts, entries }] }),
    report: (details) =>
      commissioningReport(translatorFor('en'), {
        title: 'Site',
        time: new Date().toISOString(),
        rows: rows(),
        ...details,
      }),
    async restart() {
      await bench.drive(screen.engine.close());
      await bench.restart();
      screen = openScreen(bench);
      await call('desk.get');
    },
  };
}

export async function audited(bench, devices) {
  const audit = await openAudit(bench, devices);
  await audit.compare();
  return audit;
}
