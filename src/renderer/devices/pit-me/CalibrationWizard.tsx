import { Typography } from '@mui/material';
import { useT } from '../../engine/engine';
import { Wizard, type Step, type WizardProps } from '../../wizard/Wizard';
import { remindOfJumper, useCalibration } from './calibration-steps';
import { coldJunctionPoint, usePass } from './PassTable';
import { useSensorChoice } from './SensorChoice';
import { pitFacts } from './unit';

export function CalibrationWizard({ device, ...wizard }: WizardProps) {
  const t = useT();
  const { measuring, inputs } = useSensorChoice(device);
  const calibration = useCalibration(device, measuring);
  const check = usePass(device, measuring, measuring ? coldJunctionPoint(measuring) : []);
  const isThermocouple = pitFacts(device).model === 'thermocouple';
  const needsSensor = calibration.older || isThermocouple;

  const prepare: Step = {
    title: 'calibration.prepare',
    ready: calibration.ready && (!needsSensor || measuring !== undefined),
    content: (
      <>
        <Typography>{t('calibration.intro')}</Typography>
        {calibration.options}
        {needsSensor && inputs}
      </>
    ),
  };
  const checkStep: Step = {
    title: 'calibration.check',
    ready: check.pass !== undefined,
    content: check.table,
  };
  return (
    <Wizard
      {...wizard}
      onCancel={(step) => step > 0 && remindOfJumper()}
      steps={[prepare, ...calibration.steps, ...(isThermocouple ? [checkStep] : [])]}
    />
  );
}
