import { Box, Chip } from '@mui/material';
import { groupBy } from '@shared/collections';
import { describeAllowed, formatValue } from '@shared/devices/format-value';
import type { Decoded } from '@shared/devices/image';
import { parseValue } from '@shared/devices/parse-value';
import { sameValue, type SettingSpec, type Settings, type SettingValue } from '@shared/devices/setting';
import { Undo2 } from 'lucide-react';
import { useId } from 'react';
import { useT } from '../engine/engine';
import { Mark } from '../parts/feedback';
import { IconAction } from '../parts/inputs';
import { Card, Hint, Mono } from '../parts/layout';
import { SettingInput } from './SettingInput';

export interface FormProps {
  draft: Settings;
  onChange(key: string, value: SettingValue | undefined): void;
  /** The device as read; `unread` until it has been. With neither, the form edits a plan. */
  held?: Decoded | 'unread';
  /** Keys that were sent and not read back, so that the device may hold either value. */
  unconfirmed?: string[];
  /** Keys whose value differs among the planned devices being edited together. */
  mixed?: string[];
}

function Field({ spec, draft, onChange, held, unconfirmed, mixed }: FormProps & { spec: SettingSpec }) {
  const t = useT();
  const id = useId();
  const { key } = spec;
  const typed = draft[key];
  const [onDevice, odd] = typeof held === 'object' ? [held.settings[key], held.odd[key]] : [];
  const parsed = typed === undefined ? undefined : parseValue(spec, typed);
  const changed = held !== undefined && parsed !== undefined && !sameValue(parsed.value, onDevice);
  const placeholder = t(
    held === 'unread'
      ? 'state.notRead'
      : held
        ? 'form.chooseValue'
        : mixed?.includes(key)
          ? 'form.mixed'
          : 'form.leaveAlone',
  );
  const facts = [
    spec.kind === 'number' &&
      t.text(describeAllowed({ ...spec, step: spec.step === 1 ? undefined : spec.step })),
    spec.kind === 'password' && t.text(describeAllowed(spec)),
    spec.factory !== undefined &&
      spec.kind !== 'password' &&
      t('form.factory', { value: formatValue(t, spec, spec.factory) }),
    spec.kind === 'outputs' && !held && typed === undefined && placeholder,
  ];
  // Typing the device's own value back leaves nothing to write.
  const change = (value: SettingValue | undefined) =>
    onChange(
      key,
      held && (sameValue(value, onDevice) || (typeof onDevice === 'number' && value === t.number(onDevice)))
        ? undefined
        : value,
    );

  return (
    <Box
      sx={{
        display: 'grid',
        gridTemplateColumns: '1fr auto 27px',
        columnGap: 0.75,
        alignItems: 'start',
        py: 0.75,
        pl: 1.25,
        ml: -1.5,
        mr: -1,
        borderLeft: 3,
        borderColor: parsed?.problem ? 'error.main' : changed ? 'primary.main' : 'transparent',
      }}
    >
      <Box sx={{ minWidth: 0 }}>
        <Box component="label" htmlFor={id} sx={{ fontWeight: 550, mr: 0.75 }}>
          {t.text(spec.label)}
        </Box>
        {spec.code && (
          <Chip label={<Mono>{spec.code}</Mono>} sx={{ height: 17, '& .MuiChip-label': { px: 0.5 } }} />
        )}
        <Hint id={`${id}-help`}>
          {spec.help && t.text(spec.help)}
          <div>{facts.filter(Boolean).join(' · ')}</div>
        </Hint>
      </Box>
      <Box sx={{ width: 200 }}>
        <SettingInput
          id={id}
          describedBy={`${id}-help ${id}-state`}
          spec={spec}
          width={200}
          value={typed ?? onDevice}
          placeholder={placeholder}
          clearable={!held}
          disabled={held === 'unread'}
          error={Boolean(parsed?.problem)}
          onChange={change}
        />
        <Hint id={`${id}-state`}>
          {parsed?.problem && <Mark tone="bad">{t('form.invalid', { allowed: describeAllowed(spec) })}</Mark>}
          {!parsed?.problem && changed && onDevice !== undefined && (
            <Mark tone="on">{t('form.onDevice', { value: formatValue(t, spec, onDevice) })}</Mark>
          )}
          {unconfirmed?.includes(key) && <Mark tone="warn">{t('status.unconfirmed')}</Mark>}
          {odd !== undefined && <Mark tone="warn">{t('form.odd', { raw: odd })}</Mark>}
        </Hint>
      </Box>
      {(changed || (!held && typed !== undefined)) && (
        <IconAction
          label={t(held ? 'form.revert' : 'form.leaveAlone')}
          onClick={() => onChange(key, undefined)}
        >
          <Undo2 />
        </IconAction>
      )}
    </Box>
  );
}

export const Fields = ({ specs, ...form }: FormProps & { specs: SettingSpec[] }) => (
  <div>
    {specs.map((spec) => (
      <Field key={spec.key} spec={spec} {...form} />
    ))}
  </div>
);

/** Generated from a device's table: a card for each group. */
export function SettingsForm({ specs, ...form }: FormProps & { specs: SettingSpec[] }) {
  const t = useT();
  const groups = groupBy(specs, ({ group }) => (group ? t.text(group) : ''));
  groups.delete('');
  return (
    <Box sx={{ columnWidth: 470, columnGap: 1.5 }}>
      {[...groups].map(([title, members]) => (
        <Card key={title} title={title} sx={{ breakInside: 'avoid', mb: 1.5, gap: 0, pb: 0.5 }}>
          <Fields specs={members} {...form} />
        </Card>
      ))}
    </Box>
  );
}
