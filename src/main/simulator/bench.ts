import type { BenchPanel, ControlValue } from '@shared/api/bench';
import { refuse } from '@shared/failure';
import { benchUnits } from './registry';
import { VirtualWire } from './wire';

const LINE_PANEL = 'line';

export const createBench = (): VirtualWire => new VirtualWire(benchUnits());

export function benchPanels({ units, faults }: VirtualWire): BenchPanel[] {
  const panels: BenchPanel[] = [
    ...units.map((unit) => ({
      id: unit.id,
      label: unit.label,
      unit: { type: unit.type, address: unit.address },
      controls: unit.controls(),
    })),
    {
      id: LINE_PANEL,
      label: ['Line faults', 'Неисправности линии', 'Несправності лінії'],
      controls: faults.controls(),
    },
  ];
  // The setters stay behind: a panel crosses to the screens as plain data.
  return JSON.parse(JSON.stringify(panels)) as BenchPanel[];
}

export function operateBench(
  { units, faults }: VirtualWire,
  panel: string,
  key: string,
  value: ControlValue,
): void {
  const owner = panel === LINE_PANEL ? faults : units.find(({ id }) => id === panel);
  const control = owner?.controls().find((each) => each.key === key);
  if (!control?.set) throw refuse('api.badCall', { detail: `${panel}.${key}` });
  control.set(value);
}
