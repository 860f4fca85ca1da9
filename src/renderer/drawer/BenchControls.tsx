import { Box, Button } from '@mui/material';
import type { BenchControl, ControlValue } from '@shared/api/bench';
import { DEVICES } from '@shared/devices/registry';
import { UNITS } from '@shared/devices/setting';
import type { Target } from '@shared/devices/target';
import { parseDecimal } from '@shared/numbers';
import { useState } from 'react';
import { call, useT } from '../engine/engine';
import { useQuery } from '../engine/hooks';
import { Check, Select, TextInput } from '../parts/inputs';
import { Hint, Mono, Row } from '../parts/layout';
import { inBackground } from '../state/ui';

function Control({ control, set }: { control: BenchControl; set(value: ControlValue): void }) {
  const t = useT();
  const [typed, setTyped] = useState<string>();
  const label = t.text(control.label);
  const width = Math.max(104, label.length * 6.8);
  switch (control.kind) {
    case 'number': {
      const change = (text: string) => {
        setTyped(text);
        const value = parseDecimal(text);
        if (value !== undefined) set(value);
      };
      return (
        <TextInput
          label={label}
          width={width}
          unit={control.unit && t.text(UNITS[control.unit])}
          value={typed ?? t.number(control.value)}
          onChange={change}
          onBlur={() => setTyped(undefined)}
        />
      );
    }
    case 'choice':
      return (
        <Select
          label={label}
          width={Math.max(width, 124)}
          value={control.value}
          options={control.options.map(([value, text]) => [value, t.text(text)])}
          onChange={set}
        />
      );
    case 'switch':
      return <Check label={label} checked={control.value} onChange={set} />;
    case 'button':
      return <Button onClick={() => set(true)}>{label}</Button>;
    case 'readout':
      return (
        <div>
          <Hint>{label}</Hint>
          <Mono role="status" sx={{ lineHeight: '31px' }}>
            {control.value}
          </Mono>
        </div>
      );
  }
}

/** What hands would do at a real bench. It opens on the unit that is on screen. */
export function BenchControls({ target }: { target?: Target }) {
  const t = useT();
  const { data: panels = [], reload } = useQuery('bench.get', {}, 700);
  const [chosen, setChosen] = useState<string>();
  const panel =
    panels.find(({ id, unit }) =>
      chosen ? id === chosen : unit && unit.type === target?.type && unit.address === target.address,
    ) ?? panels.at(-1);
  // Once found, the unit stays chosen even when its address changes.
  if (!chosen && panel?.unit) setChosen(panel.id);
  if (!panel) return null;
  return (
    <Box sx={{ display: 'flex', gap: 2, px: 1.5, py: 0.75, overflow: 'auto', alignItems: 'start' }}>
      <Select
        label={t('bench.unit')}
        width={210}
        value={panel.id}
        onChange={setChosen}
        options={panels.map(({ id, label, unit }) => [
          id,
          `${unit ? `${t.text(DEVICES[unit.type].name)} #${unit.address}, ` : ''}${t.text(label)}`,
        ])}
      />
      <Row key={panel.id} sx={{ alignItems: 'end', columnGap: 1.5, rowGap: 0.5 }}>
        {panel.controls.map((control) => (
          <Control
            key={control.key}
            control={control}
            set={(value) =>
              inBackground(call('bench.set', { panel: panel.id, key: control.key, value }).then(reload))
            }
          />
        ))}
      </Row>
    </Box>
  );
}
