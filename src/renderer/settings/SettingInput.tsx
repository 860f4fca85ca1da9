import { ToggleButton, ToggleButtonGroup } from '@mui/material';
import { formatValue, unitOf } from '@shared/devices/format-value';
import type { SettingSpec, SettingValue } from '@shared/devices/setting';
import { sequence } from '@shared/numbers';
import { Eye, EyeOff } from 'lucide-react';
import { useState } from 'react';
import { useT } from '../engine/engine';
import { IconAction, Select, TextInput } from '../parts/inputs';

export interface SettingInputProps {
  spec: SettingSpec;
  value: SettingValue | undefined;
  /** Stands for no value: "not read yet", "leave alone" or the factory's. */
  placeholder: string;
  /** Whether the user may go back to no value. */
  clearable?: boolean;
  onChange(value: SettingValue | undefined): void;
  width?: number | string;
  id?: string;
  describedBy?: string;
  error?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
}

export function SettingInput({
  spec,
  value,
  placeholder,
  clearable,
  onChange,
  width = 190,
  readOnly,
  ...rest
}: SettingInputProps) {
  const t = useT();
  const [revealed, setRevealed] = useState(false);
  const common = { ...rest, width, bare: true, label: t.text(spec.label) };

  if (readOnly) {
    const text = value === undefined ? placeholder : formatValue(t, spec, value);
    return <TextInput {...common} readOnly value={text} onChange={onChange} />;
  }
  if (spec.kind === 'outputs') {
    return (
      <ToggleButtonGroup
        id={rest.id}
        aria-label={common.label}
        aria-describedby={rest.describedBy}
        size="small"
        color="primary"
        disabled={rest.disabled}
        value={value ?? []}
        onChange={(_, outputs: number[]) => onChange(outputs.toSorted())}
        sx={{ width, flexShrink: 0 }}
      >
        {sequence(1, spec.count).map((output) => (
          <ToggleButton
            key={output}
            value={output}
            sx={{
              flex: 1,
              px: 0,
              py: 0,
              height: 24,
              color: 'text.secondary',
              '&.Mui-selected, &.Mui-selected:hover': {
                bgcolor: 'primary.main',
                color: 'primary.contrastText',
              },
            }}
          >
            {output}
          </ToggleButton>
        ))}
      </ToggleButtonGroup>
    );
  }
  if (spec.kind === 'choice' || spec.kind === 'switch') {
    const values: SettingValue[] =
      spec.kind === 'switch'
        ? [true, false]
        : spec.options
            .filter((option) => !option.readOnly || option.value === value)
            .map((option) => option.value);
    const options = values.map((each) => [String(each), formatValue(t, spec, each)] as const);
    const blank = clearable || value === undefined ? [['', placeholder] as const] : [];
    return (
      <Select
        {...common}
        value={String(value ?? '')}
        options={[...blank, ...options]}
        onChange={(text) => onChange(values.find((each) => String(each) === text))}
      />
    );
  }
  const unit = unitOf(spec);
  const reveal = (
    <IconAction label={t(revealed ? 'form.hide' : 'form.reveal')} onClick={() => setRevealed(!revealed)}>
      {revealed ? <EyeOff /> : <Eye />}
    </IconAction>
  );
  return (
    <TextInput
      {...common}
      placeholder={placeholder}
      type={spec.kind === 'password' && !revealed ? 'password' : 'text'}
      unit={spec.kind === 'password' ? reveal : unit && t.text(unit)}
      value={typeof value === 'number' ? t.number(value) : String(value ?? '')}
      onChange={(text) => onChange(text === '' && clearable ? undefined : text)}
    />
  );
}
