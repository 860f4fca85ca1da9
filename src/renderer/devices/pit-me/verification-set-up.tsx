import type { VerificationSetUp } from '@shared/api/pit-me/jobs';
import type { DeviceView } from '@shared/api/workspace';
import { modelFor } from '@shared/devices/pit-me/profile';
import { COLD_JUNCTION_CHECK, verificationPoints } from '@shared/devices/pit-me/verification';

import { useEngine, useT } from '../../engine/engine';
import { Problems } from '../../parts/feedback';
import { TextInput } from '../../parts/inputs';
import { Hint, Row } from '../../parts/layout';
import { attempt, typedNumber } from '../../parts/typed-values';
import { useEntry } from '../../wizard/entries';
import { MEASURING, useSensorChoice } from './SensorChoice';

/** The first step's form, starting from what a job was told. */
export function useVerificationSetUp(device: DeviceView, told?: VerificationSetUp) {
  const t = useT();
  const preferences = useEngine((view) => view.preferences);
  const { technician = '', referenceInstrument = '' } = told ?? preferences;
  const [about, setAbout] = useEntry('about', {
    technician,
    referenceInstrument,
    serialNumber: told?.serialNumber ?? '',
  });
  const [coldText, setColdText] = useEntry(
    `${MEASURING}/coldJunction`,
    String(told?.coldJunction ?? COLD_JUNCTION_CHECK.celsius),
  );
  const { measuring, inputs } = useSensorChoice(device, told?.measuring);
  const isThermocouple = measuring !== undefined && modelFor(measuring.sensor) === 'thermocouple';
  const planned = attempt((): VerificationSetUp | undefined => {
    const coldJunction = isThermocouple ? typedNumber(coldText) : undefined;
    return measuring && verificationPoints(measuring, coldJunction) && { ...about, measuring, coldJunction };
  });
  const field = (key: keyof typeof about) => ({
    value: about[key],
    onChange: (value: string) => setAbout({ ...about, [key]: value }),
  });

  const form = (
    <>
      <Hint>{t('verification.intro')}</Hint>
      {inputs}
      <Row>
        <TextInput label={t('identity.serialNumber')} width={150} {...field('serialNumber')} />
        <TextInput label={t('verify.referenceInstrument')} width={280} {...field('referenceInstrument')} />
        <TextInput label={t('report.technician')} width={220} {...field('technician')} />
      </Row>
      {isThermocouple && (
        <TextInput
          label={t('pit.coldJunction')}
          width={150}
          unit="°C"
          value={coldText}
          onChange={setColdText}
        />
      )}
      {isThermocouple && <Hint>{t('verification.coldJunctionAt', { ohms: COLD_JUNCTION_CHECK.ohms })}</Hint>}
      <Problems problems={planned.problems} />
    </>
  );
  return { form, setUp: planned.value };
}
