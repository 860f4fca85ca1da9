import type { DeviceFile } from '../descriptions/format';
import type { Message, MessageCode } from '../i18n/message';
import type { Text } from '../i18n/text';
import type { Translator } from '../i18n/translator';
import type { Dialect } from '../line';
import type { FrameWording } from './frames';
import type { Codec, Image } from './image';
import type { Columns, Live } from './live';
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

/** A backup that is about to be written. */
export interface Backup {
  image: Image;
  /** For one that a test made: the memory on that side of its write which was not in the test state. */
  outsideTest?: Image;
  /** What is remembered now of the unit that it came from. */
  memory: Remembered['memory'];
  /** What it carries of its type, as that was then. */
  carried?: DeviceFile;
  /** The memory of the unit that it goes to, if that is another. */
  other?: Image;
  /** The unit that it goes to, whichever that is, and whether that says the same of itself as the backup's did. */
  present: { image: Image; isAlike: boolean };
}

export interface Threshold {
  key: string;
  label: Text;
  celsius: number;
  /** Which side of it raises the alarm. */
  side: 'above' | 'below';
  severity: 'info' | 'warning' | 'error';
  /** Says how far off it is, where its label names a state and would read as if that had come. */
  aheadWording?: MessageCode;
}

export type Fact = [label: string, value: string];

/** A line of a trend. */
export interface Series {
  label: Text;
  unit?: Text;
}

/** How the parts of a reading or an identity that only one type has are put into words. */
export interface Readout {
  modelNames?: Record<string, MessageCode>;
  /** Shown after the channels and alarms. */
  liveFacts?(t: Translator, live: Live): Fact[];
  /** Logged after the channels, in place of the numbered alarms. */
  logColumns?(live: Live): Columns;
  /** Those that a log of version 1 lacks, which come last. */
  addedLogColumns?(live: Live): Columns;
  /** What a trend shows in place of the channels' temperatures. */
  trend?: { series: Series[]; valuesOf(live: Live): (number | null)[] };
}

/** Where a scan looks for a type before it sweeps the line. */
export interface ScanHints {
  /** Its manual documents the read of a single register, and its addresses end here. */
  singleRegisterUpTo?: number;
  /** For a factory address that follows from the serial number. `refusal` is for a number that gives none. */
  serial?: { addressOf(serialNumber: string): number | undefined; refusal: MessageCode };
}

/** What a kind of device is. Forms, validation, files, reports and the command line all follow from it. */
export interface DeviceDescription extends Readout {
  name: Text;
  summary: Text;
  /** What a site or a backup must carry for the type to be known on another computer. */
  carried?: DeviceFile;
  /** `loose`: what identifies it may fit another such type too. `none`: nothing that it answers shows its type. */
  recognition?: 'loose' | 'none';
  /** Other ways that a file may spell the type. */
  aliases: string[];
  /** Words for its maker or its series, which may stand beside its name. */
  makers?: string[];
  factory: Dialect & { pauseMs?: number };
  settings: SettingSpec[];
  /** For keys that cannot be listed in advance. */
  settingFor?(key: string): SettingSpec | undefined;
  /** Absent where the protocol cannot reach the settings, which are then only a plan. */
  codec?: Codec;
  /** Combinations that no unit accepts. */
  conflicts?(settings: Settings): Message[];
  /** Why a unit that is set up so cannot be talked to, though it would accept the settings. */
  unreachable?(settings: Settings): Message | undefined;
  advise?(proposal: Proposal): Notice[];
  /** Advice that is about talking to a unit, and says nothing of a plan. */
  notForPlans?: MessageCode[];
  /** What a backup gives back to the very unit that it came from, where that is more than the stored settings. */
  restorable?(settings: Settings, withLine: boolean): Settings;
  /** For a type whose backups mean something else once more is known of their unit. Each notice names its setting. */
  readBackup?(backup: Backup): {
    settings: Settings;
    notices: Notice[];
    /** What its own unit gets besides the stored settings. */
    own?: Settings;
  };
  /** Settings that were read earlier, as the lessons among these facts name them. */
  byLessons?(settings: Settings, facts: Image['facts']): Settings;
  /** A message for each setting of a file or a backup that this unit cannot hold beside the others, which go without it. */
  leftOut?(settings: Settings, image: Image): Message[];
  /** The stored settings that a test changes, which a backup from a test therefore does not give back. */
  setByTests?: string[];
  /** Only for a type that says itself whether a changed setting waits for a power cycle. */
  awaitsRestart?(live: Live): boolean;
  thresholds?(settings: Settings): Threshold[];
  /** What its manual calls a measuring input, if not a channel. */
  inputName?: Text;
  /** Each is followed by "on" or "off", so it names the relay or the signal, not the protection. */
  alarmLabels: Text[];
  /** Its row in the example spreadsheet, which otherwise holds the factory settings. */
  template?: { leaveOut?: RegExp; examples?: Settings };
  scan?: ScanHints;
  frames?: FrameWording;
  /** Holding registers that hold a password, and so are kept out of all that shows traffic. */
  secretRegisters?: number[];
  /** Takes a Ziehl frame's text. Undefined for one that is not this type's reading. */
  parseTelegram?(text: string): Live | undefined;
  /** Absent where nothing but its place tells one unit from another. */
  evidence?: EvidenceRule;
  /** Those that only this type has; `conditionsOf` adds the ones that all types share. */
  conditions?(state: UnitState): Condition[];
  /**
   * Joins a fresh image with what is remembered of its unit, and says what to remember from now on. `stated` is
   * what the user said for this one read or write.
   */
  recall?(image: Image, remembered: Remembered, stated?: Overrides): Remembered & { facts: Image['facts'] };
  /** What to remember of a unit that is about to be written. It is saved first, and must hold however the write ends. */
  beforeWrite?(
    memory: Remembered['memory'],
    before: { image: Image; settings: Settings; live: Live },
    after: Image,
  ): Remembered['memory'];
}
