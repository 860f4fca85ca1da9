import { Box, Button, Typography, useTheme } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { NEWER_SIGNALS, COLD_JUNCTION_OHMS } from '@shared/devices/pit-me/calibration';
import { UNITS } from '@shared/devices/setting';
import { refuse } from '@shared/failure';
import { round } from '@shared/numbers';
import { useState } from 'react';
import { call, useT } from '../../engine/engine';
import { useAction, useSeries } from '../../engine/hooks';
import { Illustrated, JumperDrawing } from '../../parts/drawings';
import { Mark, Problems } from '../../parts/feedback';
import { Check, Select } from '../../parts/inputs';
import { Hint, Row, Steps } from '../../parts/layout';
import { notify } from '../../state/ui';
import type { Step } from '../../wizard/Wizard';
import { prepareWrite } from '../../write/ReviewPanel';
import type { Measuring } from './SensorChoice';
import { pitFacts } from './unit';

export type Input = 'main' | 'coldJunction';

const KEYS = {
  main: ['adcStart', 'adcEnd'],
  coldJunction: ['coldJunctionAdcStart', 'coldJunctionAdcEnd'],
} as const;
const PLOTTED_CODES = 24;
/** The plot never magnifies beyond this, or a flicker of one code would look like a storm. */
const LEAST_PLOTTED_SPAN = 40;

export const remindOfJumper = () => notify([{ code: 'pit.removeJumper' }], 'warning');

function JumperInstruction({ fitted }: { fitted: boolean }) {
  const t = useT();
  return (
    <Illustrated
      drawing={<JumperDrawing fitted={fitted} label={t(fitted ? 'jumper.fit' : 'jumper.remove')} />}
    >
      <Steps
        items={fitted ? [t('jumper.open'), t('jumper.place')] : [t('jumper.takeOff'), t('jumper.reconnect')]}
      />
      <Hint>{t('jumper.unreadable')}</Hint>
    </Illustrated>
  );
}

export const jumperStep = (fitted: boolean): Step => ({
  title: fitted ? 'jumper.fit' : 'jumper.remove',
  content: <JumperInstruction fitted={fitted} />,
});

function CodePlot({ codes }: { codes: number[] }) {
  const t = useT();
  const { palette } = useTheme();
  const [low, high] = [Math.min(...codes), Math.max(...codes)];
  const span = Math.max(LEAST_PLOTTED_SPAN, high - low);
  const points = codes.map(
    (code, index) => `${(index * 260) / (PLOTTED_CODES - 1)},${35 - ((code - (low + high) / 2) / span) * 60}`,
  );
  return (
    <Box
      component="svg"
      role="img"
      aria-label={t('pitLive.adc')}
      viewBox="0 0 260 70"
      sx={{ width: 260, border: 1, borderColor: 'divider', borderRadius: 1 }}
    >
      <polyline points={points.join(' ')} fill="none" stroke={palette.primary.main} strokeWidth={1.6} />
    </Box>
  );
}

function Capture({
  device,
  input,
  signal,
  captured,
  capture,
}: {
  device: DeviceView;
  input: Input;
  signal: string;
  captured?: number;
  capture(): Promise<void>;
}) {
  const t = useT();
  const { live } = pitFacts(device);
  const code = input === 'main' ? live?.adc : live?.coldJunction?.adc;
  const codes = useSeries(device.readAt, code, PLOTTED_CODES);
  const { run, busy, problems } = useAction();
  return (
    <>
      <Typography sx={{ fontSize: 16 }}>
        {t(input === 'main' ? 'calibration.applyMain' : 'calibration.applyColdJunction')}{' '}
        <b data-signal>{signal}</b>
      </Typography>
      <Row sx={{ gap: 2 }}>
        <CodePlot codes={codes} />
        <div>
          <Hint>{t('pitLive.adc')}</Hint>
          <Typography sx={{ fontSize: 24, fontWeight: 600, minWidth: 100 }}>{code}</Typography>
        </div>
        <Button
          variant={captured === undefined ? 'contained' : 'outlined'}
          loading={busy}
          onClick={() => run(capture)}
        >
          {t('calibration.capture')}
        </Button>
        {captured !== undefined && <Mark tone="good">{t('calibration.captured', { code: captured })}</Mark>}
      </Row>
      <Hint>{t('calibration.settle')}</Hint>
      <Problems problems={problems} />
    </>
  );
}

/** Every point is captured before the one write, so cancelling leaves the unit as it was. */
export function useCalibration(device: DeviceView, measuring: Measuring | undefined) {
  const t = useT();
  const { target } = device;
  const { model } = pitFacts(device);
  const [older, setOlder] = useState(false);
  const [inputs, setInputs] = useState<Input[]>(['main']);
  const [codes, setCodes] = useState<Record<string, number | undefined>>({});
  const [warm, setWarm] = useState(false);

  const mainSignals = older
    ? measuring &&
      [measuring.start, measuring.end].map((celsius) => round(measuring.curve.signalAt(celsius), 3))
    : NEWER_SIGNALS[model];
  const unitOf = (input: Input) => t.text(UNITS[input === 'main' && model === 'thermocouple' ? 'mV' : 'ohm']);

  const pointSteps = inputs.flatMap((input) =>
    KEYS[input].map((key, index): Step => {
      const [startKey, endKey] = KEYS[input];
      async function capture() {
        // A new start makes the old end meaningless, and a failed capture must not leave the last one standing.
        const others = { ...codes, [key]: undefined, [endKey]: undefined };
        setCodes(others);
        const code = await call('pit.capture', { target, input });
        const start = codes[startKey];
        if (key === endKey && start !== undefined && start >= code)
          throw refuse('pit.startNotBelowEnd', { start, end: code });
        setCodes({ ...others, [key]: code });
      }
      const signal = `${t.number((input === 'main' ? mainSignals : COLD_JUNCTION_OHMS)?.[index] ?? NaN)} ${unitOf(input)}`;
      return {
        title: `calibration.point.${key}`,
        ready: codes[key] !== undefined,
        content: <Capture {...{ device, input, signal, capture }} captured={codes[key]} />,
      };
    }),
  );
  const captured = Object.fromEntries(
    inputs.flatMap((input) => KEYS[input].map((key) => [key, codes[key] ?? NaN])),
  );
  const restart = <Value,>(set: (value: Value) => void, value: Value) => {
    set(value);
    setCodes({});
  };

  const options = (
    <>
      <Row>
        <Select
          label={t('calibration.made')}
          width={300}
          value={older ? 'older' : 'newer'}
          onChange={(next) => restart(setOlder, next === 'older')}
          options={[
            ['newer', t('calibration.newer')],
            ['older', t('calibration.older')],
          ]}
        />
        {model === 'thermocouple' && (
          <Select
            label={t('calibration.inputs')}
            width={300}
            value={inputs.join()}
            onChange={(next) => restart(setInputs, next.split(',') as Input[])}
            options={[
              ['main', t('calibration.mainInput')],
              ['coldJunction', t('pit.coldJunction')],
              ['main,coldJunction', t('calibration.bothInputs')],
            ]}
          />
        )}
      </Row>
      {model === 'thermocouple' && (
        <Problems severity="warning" problems={[{ code: 'calibration.compensationUnknown' }]} />
      )}
      <Check label={t('calibration.warm')} checked={warm} onChange={setWarm} />
    </>
  );
  return {
    options,
    older,
    ready: warm && mainSignals !== undefined,
    steps: [
      jumperStep(true),
      ...pointSteps,
      { title: 'review.title', write: prepareWrite(target, captured, 'calibration') },
      jumperStep(false),
    ] satisfies Step[],
  };
}
