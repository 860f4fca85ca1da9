import { Button } from '@mui/material';
import { daySchema, RESULTS, unitKeyOf, type HistoryFilter } from '@shared/api/history';
import { describeTarget } from '@shared/devices/describe';
import { useT } from '../engine/engine';
import { useQuery } from '../engine/hooks';
import { Mark } from '../parts/feedback';
import { Select, TextInput } from '../parts/inputs';
import { Row } from '../parts/layout';
import { useNames } from './use-names';

/** The filter as its fields hold it; an empty one lets everything through. */
export interface FilterFields {
  unitId: string;
  from: string;
  to: string;
  result: string;
}

export const NO_FILTER: FilterFields = { unitId: '', from: '', to: '', result: '' };

export const isFiltering = (fields: FilterFields): boolean => Object.values(fields).some(Boolean);

/** A year that is being typed passes through 0002, 0020 and 0202, none of which is meant. */
const dayIn = (text: string) => (text >= '1000' ? daySchema.safeParse(text).data : undefined);

export const filterOf = ({ unitId, from, to, result }: FilterFields): HistoryFilter => ({
  unitId: unitId || undefined,
  from: dayIn(from),
  to: dayIn(to),
  result: RESULTS.find((each) => each === result),
});

function UnitSelect({ value, onChange }: { value: string; onChange(value: string): void }) {
  const t = useT();
  const names = useNames();
  const { data: latest = [] } = useQuery('history.latest', {});
  const { compare } = new Intl.Collator(t.language, { numeric: true });
  const units = latest
    .map((entry) => {
      const key = unitKeyOf(entry);
      return { key, time: entry.time, label: describeTarget(t, entry.target, names[key] ?? entry.name) };
    })
    .sort((a, b) => compare(a.label, b.label));
  // A failed unit and its spare have one name and one place, so only their last entries tell them apart.
  const options = units.map(({ key, time, label }, index): [string, string] => [
    key,
    [units[index - 1]?.label, units[index + 1]?.label].includes(label)
      ? `${label} · ${t.dateTime(time)}`
      : label,
  ]);
  if (value && !units.some(({ key }) => key === value)) options.push([value, '…']);
  return (
    <Select
      label={t('report.device')}
      width={300}
      value={value}
      options={[['', t('history.allUnits')], ...options]}
      onChange={onChange}
    />
  );
}

export function FilterBar({
  fields,
  withUnit,
  onChange,
}: {
  fields: FilterFields;
  withUnit: boolean;
  onChange(fields: FilterFields): void;
}) {
  const t = useT();
  const bind = (key: keyof FilterFields) => ({
    value: fields[key],
    onChange: (value: string) => onChange({ ...fields, [key]: value }),
  });
  const isUnusable = (text: string) => text !== '' && dayIn(text) === undefined;
  return (
    <Row role="search" sx={{ alignItems: 'end' }}>
      {withUnit && <UnitSelect {...bind('unitId')} />}
      <TextInput
        type="date"
        label={t('history.fromDay')}
        width={140}
        error={isUnusable(fields.from)}
        {...bind('from')}
      />
      <TextInput
        type="date"
        label={t('history.toDay')}
        width={140}
        error={isUnusable(fields.to)}
        {...bind('to')}
      />
      <Select<string>
        label={t('history.result')}
        width={170}
        options={[
          ['', t('history.anyResult')],
          ...RESULTS.map((result) => [result, t(`history.state.${result}`)] as const),
        ]}
        {...bind('result')}
      />
      {isFiltering(fields) && <Button onClick={() => onChange(NO_FILTER)}>{t('history.clearFilter')}</Button>}
      {[fields.from, fields.to].some(isUnusable) && <Mark tone="bad">{t('history.badYear')}</Mark>}
    </Row>
  );
}
