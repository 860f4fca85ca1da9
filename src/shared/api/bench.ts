import type { KnownType } from '../devices/registry';
import type { Unit } from '../devices/setting';
import type { Text } from '../i18n/text';

export type ControlValue = number | string | boolean;

/** Something on the virtual bench that hands would touch, or eyes would see, on a real one. */
export type BenchControl = { key: string; label: Text } & (
  | { kind: 'number'; value: number; min: number; max: number; unit?: Unit }
  | { kind: 'switch'; value: boolean }
  | { kind: 'choice'; value: string; options: [value: string, label: Text][] }
  | { kind: 'button' }
  | { kind: 'readout'; value: string }
);

export interface BenchPanel {
  id: string;
  label: Text;
  /** Absent on the panel of line faults. */
  unit?: { type: KnownType; address: number };
  controls: BenchControl[];
}
