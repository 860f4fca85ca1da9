import { Button } from '@mui/material';
import type { Snapshot } from '@shared/api/writing';
import { NO_VALUE } from '@shared/devices/describe';
import { formatValue } from '@shared/devices/format-value';
import { parseValue } from '@shared/devices/parse-value';
import { findSetting } from '@shared/devices/registry';
import type { SettingValue } from '@shared/devices/setting';
import type { Message } from '@shared/i18n/message';
import { useT } from '../engine/engine';
import { Problems } from '../parts/feedback';
import { madeForAnother } from '../state/owner';
import type { useDraftOrigin } from './unit-draft';

/** A draft that is older than this may have been forgotten. */
const OLD_MS = 3_600_000;

interface Props {
  snapshot: Snapshot;
  origin: ReturnType<typeof useDraftOrigin>;
}

/** Says that a draft is an old one, that the unit has changed under it, or that it may be another unit's. */
export function DraftNotice({ snapshot, origin: { since, overtaken, strange, accept } }: Props) {
  const t = useT();
  if (!since) return null;
  const time = t.dateTime(since);
  if (overtaken.length === 0 && !strange)
    return (
      Date.parse(snapshot.time) - Date.parse(since) > OLD_MS && (
        <Problems severity="info" problems={[{ code: 'draft.old', params: { time } }]} />
      )
    );
  const lines = overtaken.flatMap(({ key, typed, over }): Message[] => {
    const spec = findSetting(snapshot.target.type, key);
    if (!spec) return [];
    const [then, now, entered] = [over, snapshot.settings[key], parseValue(spec, typed).value].map(
      (value?: SettingValue) => (value === undefined ? NO_VALUE : formatValue(t, spec, value)),
    ) as [string, string, string];
    return [{ code: 'draft.thenAndNow', params: { key: spec.label, then, now, entered } }];
  });
  const news: Message = strange
    ? madeForAnother(t, strange, snapshot.target)
    : { code: 'draft.overtaken', params: { time } };
  return (
    <Problems
      severity="warning"
      problems={[news, ...lines]}
      action={
        <Button color="inherit" onClick={accept}>
          {t('draft.keep')}
        </Button>
      }
    />
  );
}
