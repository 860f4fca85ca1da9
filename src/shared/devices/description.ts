import type { Message } from '../i18n/message';
import type { Text } from '../i18n/text';
import type { Dialect } from '../line';
import type { Codec, Image } from './image';
import type { Live } from './live';
import type { Overrides } from './overrides';
import type { SettingSpec, Settings } from './setting';
import type { Condition, EvidenceRule, Remembered, UnitState } from './unit';

export interface Notice extends Message {
  /** A `danger` is written only after a confirmation of its own, or with --force. */
  level: 'info' | 'warning' | 'danger';
}

export interface Proposal {
  /** The settings as they would stand. */
  settings: Settings;
  /** The keys that would change. */
  changed: string[];
  /** Absent when planning with no device at hand. */
  unit?: { before: Settings; image: Image; live?: Live };
}

export interface Threshold {
  key: string;
  label: Text;
  celsius: number;
  /** Which side of it raises the alarm. */
  side: 'above' | 'below';
  severity: 'info' | 'warning' | 'error';
}

/** What a kind of device is. Forms, validation, files, reports and the command line all follow from it. */
export interface DeviceDescription {
  name: Text;
  summary: Text;
  /** Other ways that a file may spell the type. */
  aliases: string[];
  factory: Dialect & { pauseMs?: number };
  settings: SettingSpec[];
  /** For keys that cannot be listed in advance. */
  settingFor?(key: string): SettingSpec | undefined;
  /** Absent where the protocol cannot reach the settings, which are then only a plan. */
  codec?: Codec;
  /** Combinations that no unit accepts. */
  conflicts?(settings: Settings): Message[];
  advise?(proposal: Proposal): Notice[];
  thresholds?(settings: Settings): Threshold[];
  alarmLabels: Text[];
  /** Absent where nothing but its place tells one unit from another. */
  evidence?: EvidenceRule;
  /** Those that only this type has; `conditionsOf` adds the ones that all types share. */
  conditions?(state: UnitState): Condition[];
  /**
   * Joins a fresh image with what is remembered of its unit, and says what to remember from now on. `stated` is
   * what the user said for this one read or write.
   */
  recall?(image: Image, remembered: Remembered, stated?: Overrides): Remembered & { facts: Image['facts'] };
}
