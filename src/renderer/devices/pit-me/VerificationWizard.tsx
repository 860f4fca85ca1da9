import { Alert, Typography } from '@mui/material';
import {
  calibrationOf,
  sixPoints,
  COLD_JUNCTION_CHECK,
  passes,
  type VerificationRecord,
} from '@shared/devices/pit-me/verification';
import { verificationReport } from '@shared/report/pit-me/verification';
import { newId } from '@shared/ids';
import { useState } from 'react';
import { attempt, typedNumber } from '../../parts/typed-values';
import { call, setPreferences, useEngine, useT } from '../../engine/engine';
import { Problems } from '../../parts/feedback';
import { Check, TextInput } from '../../parts/inputs';
import { Hint, Row } from '../../parts/layout';
import { ReportView } from '../../parts/ReportView';
import { Wizard, type Step, type WizardProps } from '../../wizard/Wizard';
import { remindOfJumper, useCalibration } from './calibration-steps';
import { coldJunctionPoint, usePass } from './PassTable';
import { useSensorChoice } from './SensorChoice';

/** Set-up, as found, and the decision come before any step that fits the jumper. */
const STEPS_BEFORE_ADJUSTING = 3;

export function VerificationWizard({ device, ...wizard }: WizardProps) {
  const t = useT();
  const preferences = useEngine((view) => view.preferences);
  const [about, setAbout] = useState({
    technician: preferences.technician ?? '',
    referenceInstrument: preferences.referenceInstrument ?? '',
    serialNumber: '',
  });
  const [coldText, setColdText] = useState(String(COLD_JUNCTION_CHECK.celsius));
  const [wantsAdjusting, setWantsAdjusting] = useState<boolean>();
  const [record, setRecord] = useState<VerificationRecord>();
  const { measuring, inputs } = useSensorChoice(device);
  const isThermocouple = measuring?.curve.unit === 'mV';
  const planned = attempt(() =>
    measuring
      ? [
          ...sixPoints(
            { ...measuring, sensor: measuring.curve.id },
            isThermocouple ? typedNumber(coldText) : undefined,
          ),
          ...coldJunctionPoint(measuring),
        ]
      : [],
  );
  const asFound = usePass(device, measuring, planned.value ?? []);
  const asLeft = usePass(device, measuring, planned.value ?? []);
  const calibration = useCalibration(device, measuring);
  const foundGood = Boolean(asFound.pass && measuring && passes(asFound.pass, measuring));
  const adjusting = wantsAdjusting ?? (asFound.pass !== undefined && !foundGood);
  const field = (key: keyof typeof about) => ({
    value: about[key],
    onChange: (value: string) => setAbout({ ...about, [key]: value }),
  });

  async function store() {
    if (!measuring || !asFound.pass) return;
    const { curve, start, end } = measuring;
    const { settings } = await call('device.read', { target: device.target });
    const made = {
      ...about,
      id: record?.id ?? newId(),
      time: new Date().toISOString(),
      target: device.target,
      name: device.name,
      calibration: calibrationOf(settings),
      sensor: curve.id,
      start,
      end,
      asFound: asFound.pass,
      asLeft: adjusting ? asLeft.pass : undefined,
    };
    await call('records.save', { record: made });
    setRecord(made);
    await setPreferences({ technician: about.technician, referenceInstrument: about.referenceInstrument });
  }

  const setUp = (
    <>
      <Typography>{t('verification.intro')}</Typography>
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
  const decision = (
    <>
      <Alert severity={foundGood ? 'success' : 'error'}>
        {t(foundGood ? 'verification.foundGood' : 'verification.foundBad')}
      </Alert>
      <Check label={t('verification.adjust')} checked={adjusting} onChange={setWantsAdjusting} />
      {adjusting && calibration.options}
    </>
  );
  const steps: Step[] = [
    { title: 'calibration.prepare', ready: Boolean(planned.value?.length), content: setUp },
    { title: 'verify.asFound', ready: asFound.pass !== undefined, content: asFound.table },
    {
      title: 'verify.result',
      ready: !adjusting || calibration.ready,
      content: decision,
      beforeNext: adjusting ? undefined : store,
    },
    ...(adjusting
      ? [
          ...calibration.steps,
          {
            title: 'verify.asLeft',
            ready: asLeft.pass !== undefined,
            content: asLeft.table,
            beforeNext: store,
          } as const,
        ]
      : []),
    {
      title: 'verify.record',
      content: record && (
        <ReportView
          title={t('verify.record')}
          fileName={`verification-${record.id}`}
          html={verificationReport(t, record)}
        />
      ),
    },
  ];
  return (
    <Wizard
      {...wizard}
      steps={steps}
      holdsWork={!record}
      onCancel={(step) => adjusting && step >= STEPS_BEFORE_ADJUSTING && remindOfJumper()}
    />
  );
}
