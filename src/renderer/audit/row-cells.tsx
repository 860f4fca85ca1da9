import { Box, Button, Checkbox } from '@mui/material';
import type { AuditRow } from '@shared/api/site';
import type { Change } from '@shared/api/writing';
import {
  describeVerdict,
  needsLook,
  openChanges,
  triedChanges,
  verdictOf,
  type Verdict,
} from '@shared/config-file/outcomes';
import { labelOf } from '@shared/config-file/site';
import { isAtAnotherAddress, writableKeys } from '@shared/desk/audit-rows';
import { describeChange } from '@shared/devices/describe';
import { isPlanOnly } from '@shared/devices/registry';
import type { Settings } from '@shared/devices/setting';
import type { Message } from '@shared/i18n/message';
import { RefreshCw } from 'lucide-react';
import { useT } from '../engine/engine';
import { Conditions } from '../live/Conditions';
import { Mark, type Tone } from '../parts/feedback';
import { IconAction } from '../parts/inputs';
import { Hint, Row } from '../parts/layout';
import { FindIt } from '../remedy/FindIt';
import { startReplacing } from '../site/replacing';
import { ChangeLines, isOnlyUnconfirmed } from '../write/ChangeTable';
import type { Ticks } from './use-ticks';

const TONES: Record<Verdict, Tone> = {
  same: 'good',
  written: 'good',
  planned: 'plain',
  uncompared: 'plain',
  differs: 'warn',
  outdated: 'warn',
  unfit: 'bad',
  missing: 'bad',
  wrongType: 'bad',
  error: 'bad',
  failed: 'bad',
};

/** What can be done with a row. A reading that is asked for while the audit is busy waits its turn. */
export interface RowWork {
  busy: boolean;
  ticks: Ticks;
  read(row: AuditRow): void;
  /** Reads it, and offers to write what still differs. */
  retry(row: AuditRow): void;
  take(row: AuditRow, values: Settings): void;
  /** Plans a listed unit, and compares its new row. */
  add(unitId: string): void;
}

interface Props {
  row: AuditRow;
  work: RowWork;
}

/** A tick for `of` things, of which `ticked` are. With none to tick, it only keeps its place. */
export const Tick = ({
  label,
  ticked,
  of,
  onChange,
}: {
  label: string;
  ticked: number;
  of: number;
  onChange(on: boolean): void;
}) =>
  of === 0 ? (
    <Box component="span" sx={{ width: 20, flexShrink: 0 }} />
  ) : (
    <Checkbox
      checked={ticked === of}
      indeterminate={ticked > 0 && ticked < of}
      onChange={() => onChange(ticked < of)}
      slotProps={{
        input: {
          'aria-label': label,
          ref: (input) => void (input && (input.indeterminate = ticked > 0 && ticked < of)),
        },
      }}
      sx={{ p: 0, width: 20, height: 20, flexShrink: 0 }}
    />
  );

export function RowVerdict({ row }: { row: AuditRow }) {
  const t = useT();
  return row.status === 'failed' && isOnlyUnconfirmed(triedChanges(row)) ? (
    <Mark tone="warn">{t('status.unconfirmed')}</Mark>
  ) : (
    <Mark tone={needsLook(row) ? 'warn' : TONES[verdictOf(row)]}>{describeVerdict(t, row)}</Mark>
  );
}

export function NoticeLines({ notices }: { notices: (Message & { level?: string })[] }) {
  const t = useT();
  return notices.map((notice, index) => (
    <Hint key={index}>
      <Mark tone={notice.level === 'danger' ? 'bad' : notice.level === 'warning' ? 'warn' : 'plain'}>
        {t.message(notice)}
      </Mark>
    </Hint>
  ));
}

const differencesOf = (row: AuditRow): Change[] =>
  verdictOf(row) === 'outdated' ? [] : [...(row.misplaced ?? []), ...openChanges(row)];

/** A value that the manual does not allow cannot be planned, and a reading that may be old is not taken. */
const takeable = (row: AuditRow, changes: Change[]): Settings =>
  Object.fromEntries(
    changes.flatMap(({ key, from }) =>
      row.status === 'differs' && !row.expired && from !== undefined && key in row.device.settings
        ? [[key, from]]
        : [],
    ),
  );

function Difference({ row, change, work }: Props & { change: Change }) {
  const t = useT();
  const { key } = change;
  const { label, from, to } = describeChange(t, row.device.type, change);
  const values = takeable(row, [change]);
  const params = { name: labelOf(row.device), setting: label };
  const tickable = writableKeys(row);
  return (
    <Row sx={{ gap: 0.75, flexWrap: 'nowrap', alignItems: 'start' }}>
      {tickable.length > 0 && (
        <Tick
          label={t('audit.tickSetting', params)}
          of={tickable.includes(key) ? 1 : 0}
          ticked={work.ticks.of(row).includes(key) ? 1 : 0}
          onChange={(on) => work.ticks.set([row], on, key)}
        />
      )}
      <span>
        {label}: {from} → <b>{to}</b>
      </span>
      {key in values && (
        <Button
          variant="text"
          sx={{ ml: 'auto' }}
          aria-label={t('audit.takeSetting', params)}
          title={t('audit.takeHelp', { value: from })}
          onClick={() => work.take(row, values)}
        >
          {t('audit.take')}
        </Button>
      )}
    </Row>
  );
}

export function RowDetails({ row, work }: Props) {
  const t = useT();
  const { device, status, review, result, problems, conditions, misplaced } = row;
  if (verdictOf(row) === 'outdated') return <Hint>{t('commission.rowOutdated')}</Hint>;
  // The hazards of the whole say nothing of a part, which gets a review of its own.
  const isWhole = status === 'differs' && work.ticks.of(row).length === writableKeys(row).length;
  // Each waiting value says so on its own line.
  const ofWrite = result?.notices.filter(({ code }) => code !== 'write.powerCycle') ?? [];
  return (
    <>
      {row.outdated && <Hint>{t('commission.rowOutdated')}</Hint>}
      <Conditions conditions={conditions} />
      <ChangeLines type={device.type} changes={triedChanges(row)} />
      {differencesOf(row).map((change) => (
        <Difference key={change.key} {...{ row, change, work }} />
      ))}
      {misplaced && <Hint>{t(isAtAnotherAddress(row) ? 'audit.otherAddress' : 'audit.lineNotWritten')}</Hint>}
      <NoticeLines notices={[...ofWrite, ...((isWhole && review?.notices) || [])]} />
      {problems.map((problem, index) => (
        <Hint key={index}>{t.message(problem)}</Hint>
      ))}
    </>
  );
}

export function RowActions({ row, work }: Props) {
  const t = useT();
  const { rowId, device, target } = row;
  if (!target) return null;
  const verdict = verdictOf(row);
  const values = takeable(row, differencesOf(row));
  return (
    <Row sx={{ gap: 0.5, justifyContent: 'end' }}>
      {verdict === 'missing' && <FindIt target={target} onFound={() => work.read(row)} />}
      {(verdict === 'missing' || verdict === 'wrongType') && !isPlanOnly(device.type) && (
        <Button color="inherit" onClick={() => startReplacing(rowId)}>
          {t('commission.replace')}
        </Button>
      )}
      {Object.keys(values).length > 1 && (
        <Button variant="text" onClick={() => work.take(row, values)}>
          {t('audit.takeAll')}
        </Button>
      )}
      {verdict === 'failed' ? (
        <Button disabled={work.busy} onClick={() => work.retry(row)}>
          {t('audit.retry')}
        </Button>
      ) : (
        <IconAction label={t('audit.readRow', { name: labelOf(device) })} onClick={() => work.read(row)}>
          <RefreshCw />
        </IconAction>
      )}
    </Row>
  );
}
