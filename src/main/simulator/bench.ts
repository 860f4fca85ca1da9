import type { BenchPanel, ControlValue } from '@shared/api/bench';
import { refuse } from '@shared/failure';
import { VirtualPitMe } from './pit-me';
import { VirtualS100 } from './s100-ro8';
import { VirtualTr100m } from './tr100m';
import { VirtualTr600 } from './tr600';
import { VirtualWire } from './wire';

const LINE_PANEL = 'line';

/** Two of each writable type, so that copying and replacing can be rehearsed. */
export const createBench = (): VirtualWire =>
  new VirtualWire([
    new VirtualTr100m('tr100m-spare', ['Spare', 'Резервный', 'Резервний'], [24, 25, 24, 23]),
    new VirtualS100('s100-a', 4103),
    new VirtualTr600('tr600', 5, [72, 75, 74, 58, 61]),
    new VirtualTr100m('tr100m', ['In service', 'В работе', 'У роботі'], [96, 102, 99, 64], {
      110: 7,
      100: 135,
      102: 150,
      105: 110,
    }),
    new VirtualS100('s100-b', 4112, 45028),
    new VirtualPitMe('pit-rtd', { address: 17, sensor: '100P', range: [0, 100], temperature: 62 }),
    new VirtualPitMe('pit-tc', { address: 18, sensor: 'K', range: [0, 600], temperature: 340 }),
    new VirtualPitMe('pit-older', {
      address: 19,
      sensor: '50M',
      range: [-50, 150],
      temperature: 45,
      older: true,
    }),
  ]);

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
