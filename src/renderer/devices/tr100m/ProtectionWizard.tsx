import { DEVICES } from '@shared/devices/registry';
import { useT } from '../../engine/engine';
import { useAge } from '../../live/use-age';
import { Notices } from '../../parts/feedback';

import { ThresholdScale } from '../../parts/ThresholdScale';

import { useWizardForm } from '../../wizard/entries';
import { formStep } from '../../wizard/form-step';
import { LiveChannels } from '../../wizard/Now';
import { Wizard, type WizardProps } from '../../wizard/Wizard';

const { thresholds, advise } = DEVICES.tr100m;

export function ProtectionWizard({ device, ...wizard }: WizardProps) {
  const t = useT();
  const form = useWizardForm(device);
  const { settings, snapshot, changes } = form;
  // The review judges by a fresh read; an old reading is not drawn as the present one.
  const live = useAge(device).fresh ? device.live : undefined;
  // The trip threshold counts as changed, so that an order which was wrong already is pointed out too.
  const notices =
    (snapshot &&
      advise?.({
        settings,
        changed: ['tripTemperature', ...Object.keys(changes)],
        unit: { before: snapshot.settings, image: snapshot.image, live },
      })) ??
    [];
  const bands = ((snapshot && thresholds?.(settings)) ?? []).map((threshold) => ({
    ...threshold,
    hysteresis: Number(settings[threshold.key.replace('Temperature', 'Hysteresis')]),
  }));
  const readings = (live?.channels ?? []).flatMap(({ temperature }, index) =>
    temperature === null
      ? []
      : [{ label: t('channel.numbered', { number: index + 1 }), celsius: temperature }],
  );
  const picture = (
    <>
      <LiveChannels device={device} />
      <ThresholdScale start={0} end={250} thresholds={bands} readings={readings} />
      <Notices notices={notices} />
    </>
  );
  const channels = (
    <>
      <LiveChannels device={device} />
      <Notices notices={notices} />
    </>
  );
  return (
    <Wizard
      {...wizard}
      steps={[
        formStep('protection.channels', form, /^ch\d/, channels),
        formStep('protection.fan', form, /^fan/, picture),
        formStep('protection.alarmAndTrip', form, /^(alarm|trip|relayDelay|sensorFault)/, picture),
        { title: 'review.title', write: form.prepare(), content: t('protection.safeOrder') },
      ]}
    />
  );
}
