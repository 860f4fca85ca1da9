import type { JobKind } from '@shared/api/jobs';
import type { DeviceView } from '@shared/api/workspace';
import type { MessageCode } from '@shared/i18n/message';
import type { ComponentType } from 'react';
import type { WizardProps } from '../wizard/Wizard';

/** A wizard that names its job opens by itself wherever the unit has such a job. */
export type WizardEntry = [
  title: MessageCode,
  summary: MessageCode,
  Component: ComponentType<WizardProps>,
  job?: JobKind,
];

export interface DeviceScreens {
  Live: ComponentType<{ device: DeviceView }>;
  Settings?: ComponentType<{ device: DeviceView }>;
  wizards: WizardEntry[];
}
