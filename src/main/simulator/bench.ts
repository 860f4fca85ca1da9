import type { BenchPanel, ControlValue } from '@shared/api/bench';
import { refuse } from '@shared/failure';
import { benchUnits } from './registry';
import type { Control } from './unit';
import { VirtualWire } from './wire';

const LINE_PANEL = 'line';
export const CONVERTER_PANEL = 'converter';

export const createBench = (): VirtualWire => new VirtualWire(benchUnits());

export function benchPanels({ units, faults }: VirtualWire, ofListener: Control[] = []): BenchPanel[] {
  const panels: BenchPanel[] = [
    ...units.map((unit) => ({
      id: unit.id,
      label: unit.label,
      unit: { type: unit.type, address: unit.address },
      controls: unit.controls(),
    })),
    {
      id: CONVERTER_PANEL,
      label: ['Network converter', 'Сетевой преобразователь', 'Мережевий перетворювач'],
      controls: [...ofListener, ...faults.converter.controls()],
    },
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
  const owner =
    panel === LINE_PANEL
      ? faults
      : panel === CONVERTER_PANEL
        ? faults.converter
        : units.find(({ id }) => id === panel);
  const control = owner?.controls().find((each) => each.key === key);
  if (!control?.set) throw refuse('api.badCall', { detail: `${panel}.${key}` });
  control.set(value);
}

/** Every fault's switch, by its name on the command line, such as `slow-gateway`. */
export const faultSwitches = ({ faults }: VirtualWire): Map<string, Control> =>
  new Map(
    [...faults.controls(), ...faults.converter.controls()].map((control) => [
      control.key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
      control,
    ]),
  );
