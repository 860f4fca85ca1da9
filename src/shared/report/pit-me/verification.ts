import { describeTarget } from '../../devices/describe';
import { SETTLING_SECONDS, type Taken } from '../../devices/pit-me/accuracy';
import { FOLLOWS_WITHIN_CELSIUS } from '../../devices/pit-me/shorted-input';
import {
  ERROR_LIMIT_PERCENT,
  loopError,
  pointPasses,
  readingError,
  resultOf,
  sixPoints,
  stillDescribes,
  verdictOf,
  withSetpointsOf,
  type Pass,
  type VerificationRecord,
} from '../../devices/pit-me/verification';
import { UNITS, type Settings } from '../../devices/setting';
import type { UnitRecord } from '../../devices/unit';
import type { Translator } from '../../i18n/translator';
import { round } from '../../numbers';
import { DEMO_PORT } from '../../port';
import { CURVES } from '../../sensors/curves';
import { sensorName } from '../../sensors/name';
import { facts, flagged, markup, page, signatures, table, virtualBanner, type Html } from '../page';
import { checkLines, checkNotes, describeFigure, describeReading, type CheckLine } from './checks';

function passesOf(t: Translator, record: VerificationRecord): [string, Pass][] {
  const { asFound, asLeft } = record;
  return asLeft
    ? [
        [t('verify.asFound'), asFound],
        [t('verify.asLeft'), asLeft],
      ]
    : [[t(verdictOf(record) === 'unchecked' ? 'verify.asFound' : 'verify.asFoundAndLeft'), asFound]];
}

/** The two passes differ in shape as well as colour, for printers without any. */
function errorPlot(t: Translator, record: VerificationRecord): Html {
  const planned = sixPoints(record);
  const series = passesOf(t, record).map(([label, { points }]) => ({
    label,
    errors: points.flatMap((point) => {
      const index = planned.findIndex(({ milliamps }) => milliamps === point.milliamps);
      const error = readingError(point, record);
      return error === undefined ? [] : [{ error, index }];
    }),
  }));
  const reach = Math.max(
    ERROR_LIMIT_PERCENT * 1.6,
    ...series.flatMap(({ errors }) => errors.map(({ error }) => Math.abs(error) * 1.15)),
  );
  const x = (index: number) => 80 + index * 108;
  const y = (error: number) => round(90 - (error / reach) * 66, 1);
  const mark = (cx: number, cy: number, isLeft: boolean) =>
    isLeft
      ? markup`<circle cx="${cx}" cy="${cy}" r="4" fill="#0b6b5d"/>`
      : markup`<rect x="${cx - 4}" y="${cy - 4}" width="8" height="8" fill="#fff" stroke="#111"/>`;
  return markup`<svg viewBox="0 0 660 180" role="img" aria-label="${t('verify.error')}">
<rect x="60" y="${y(ERROR_LIMIT_PERCENT)}" width="580" height="${round(y(-ERROR_LIMIT_PERCENT) - y(ERROR_LIMIT_PERCENT), 1)}" fill="#e6f2ef" stroke="#777" stroke-dasharray="4 3"/>
${[ERROR_LIMIT_PERCENT, -ERROR_LIMIT_PERCENT].map((limit) => markup`<text x="54" y="${y(limit) + (limit > 0 ? 0 : 9)}" text-anchor="end">${t.number(limit)} %</text>`)}
<path d="M60 90H640" stroke="#999"/>
${planned.map(({ celsius }, index) => markup`<text x="${x(index)}" y="174" text-anchor="middle">${t.number(celsius)} °C</text>`)}
${series.map(
  (
    { label, errors },
    pass,
  ) => markup`<polyline fill="none" stroke="${pass ? '#0b6b5d' : '#111'}" points="${errors.map(({ error, index }) => `${x(index)},${y(error)}`).join(' ')}"/>
${errors.map(({ error, index }) => mark(x(index), y(error), pass > 0))}${mark(70 + pass * 200, 8, pass > 0)}<text x="${80 + pass * 200}" y="12">${label}</text>`,
)}
</svg>`;
}

function checksTable(t: Translator, lines: CheckLine[], reading: (taken: Taken) => string): Html {
  const headings = [
    t('verify.point'),
    '°C',
    t('verification.apply'),
    t('verify.reading'),
    t('verify.error'),
    t('checks.shown'),
    t('verify.result'),
  ];
  const rows = lines.map(({ name, celsius, signal, found }) => [
    name,
    t.number(celsius),
    signal,
    ...(found
      ? [
          reading(found.taken),
          found.error,
          found.shown,
          flagged(t(found.ok ? 'verify.pass' : 'verify.fail'), !found.ok),
        ]
      : ['', '', '', flagged(t('checks.notTaken'), true)]),
  ]);
  return table(headings, rows);
}

function passTable(t: Translator, record: VerificationRecord, [label, pass]: [string, Pass]): Html {
  const optional = (value: number | undefined) => describeFigure(t, value);
  const points = [...pass.points, ...(pass.coldJunction ? [pass.coldJunction] : [])];
  const lines = checkLines(t, pass, record);
  const taken = [...points, ...lines.flatMap(({ found }) => found?.taken ?? [])];
  const settled = taken.filter(({ settledSeconds }) => settledSeconds);
  const waited = settled.length === 0 ? 'none' : settled.length < taken.length ? 'some' : 'all';
  const reading = (point: Taken) =>
    describeReading(t, point) + (waited === 'some' && point.settledSeconds ? ' *' : '');
  const rows = points.map((point) => {
    const isColdJunction = point === pass.coldJunction;
    const ok = pointPasses(point, record, isColdJunction);
    return [
      isColdJunction ? t('verify.coldJunctionRow') : `${t.number(point.milliamps)} ${t.text(UNITS.mA)}`,
      t.number(point.celsius),
      t.number(point.signal, 3),
      reading(point),
      optional(readingError(point, record)),
      optional(point.loopCurrent),
      optional(loopError(point)),
      flagged(t(ok ? 'verify.pass' : 'verify.fail'), !ok),
    ];
  });
  const headings = [
    t('verify.point'),
    '°C',
    t.text(UNITS[CURVES[record.sensor].unit]),
    t('verify.reading'),
    t('verify.error'),
    t('verify.loopCurrent'),
    t('verify.loopError'),
    t('verify.result'),
  ];
  const result =
    record.withdrawn && pass === (record.asLeft ?? record.asFound) ? 'withdrawn' : resultOf(pass, record);
  return markup`<h3>${label}: ${flagged(t(`verify.${result}`), result !== 'pass')}</h3><div class="figures">${table(headings, rows)}${lines.length > 0 && checksTable(t, lines, reading)}</div>
<p class="note">${checkNotes(t, pass).map(({ text, isGap }) => markup`${flagged(text, isGap)} `)}${t(`settling.${waited}`, { seconds: settled[0]?.settledSeconds ?? SETTLING_SECONDS })}</p>`;
}

function methods(t: Translator, { asFound, asLeft }: VerificationRecord): Html {
  const hasSwitching = [asFound, asLeft].some((pass) => pass?.switching?.some(({ skipped }) => !skipped));
  const hasShorted = [asFound, asLeft].some((pass) => pass?.shorted?.points.length);
  return markup`${hasSwitching && markup`<p class="note">${t('switching.method')}</p>`}${hasShorted && markup`<p class="note">${t('shorted.method', { celsius: FOLLOWS_WITHIN_CELSIUS })}</p>`}`;
}

export const verificationSection = (t: Translator, record: VerificationRecord): Html =>
  markup`${facts([
    [t('report.unit'), describeTarget(t, record.target, record.name)],
    [t('identity.serialNumber'), record.serialNumber],
    [
      t('verify.sensorAndRange'),
      `${sensorName(t, CURVES[record.sensor])}, ${t.number(record.start)}..${t.number(record.end)} °C`,
    ],
    [t('verify.referenceInstrument'), record.referenceInstrument],
    [t('report.technician'), record.technician],
    [t('report.date'), t.dateTime(record.time)],
  ])}${passesOf(t, record).map((pass) => passTable(t, record, pass))}${verdictOf(record) === 'unchecked' && markup`<h3>${t('verify.asLeft')}: ${flagged(t('verify.unchecked'), true)}</h3>`}${record.setpointsChanged && markup`<p class="banner">${t('switching.changed')}</p>`}${errorPlot(t, record)}${methods(t, record)}<p class="note">${t('verify.limits')} ${t('verify.notCertificate')}</p>`;

export const verificationReport = (t: Translator, record: VerificationRecord): string =>
  page(t, t('verify.record'), [
    virtualBanner(t, record.target.port === DEMO_PORT),
    verificationSection(t, record),
    signatures(t('report.signTechnician'), t('report.date')),
  ]);

export function recordsSection(t: Translator, records: UnitRecord[], settings: Settings): Html {
  const record = (records as VerificationRecord[]).find(
    (candidate) => stillDescribes(candidate, settings) && verdictOf(candidate) !== 'incomplete',
  );
  return markup`<h3>${t('verify.record')}</h3>${
    record
      ? verificationSection(t, withSetpointsOf(record, settings))
      : markup`<p class="banner">${t('report.recordLeftOut')}</p>`
  }`;
}
