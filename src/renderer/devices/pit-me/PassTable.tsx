import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { describeChannel, NO_VALUE } from '@shared/devices/describe';
import {
  sixPoints,
  COLD_JUNCTION_CHECK,
  loopError,
  pointPasses,
  readingError,
  type CheckPoint,
  type MeasuredPoint,
  type Pass,
} from '@shared/devices/pit-me/verification';
import { UNITS } from '@shared/devices/setting';
import { refuse } from '@shared/failure';
import { parseDecimal } from '@shared/numbers';
import { useState } from 'react';
import { call, useT } from '../../engine/engine';
import { useAction } from '../../engine/hooks';
import { Mark, Problems } from '../../parts/feedback';
import { TextInput } from '../../parts/inputs';
import { Hint } from '../../parts/layout';
import { PlainTable } from '../../parts/tables';
import type { Measuring } from './SensorChoice';

type Planned = CheckPoint & { isColdJunction?: boolean };

/** Section В.2.7.8: with 25 °C on the cold-junction input, the signal of the range's start must read as that start. */
export const coldJunctionPoint = (measuring: Measuring): Planned[] =>
  measuring.curve.unit === 'mV'
    ? sixPoints({ ...measuring, sensor: measuring.curve.id }, COLD_JUNCTION_CHECK.celsius)
        .slice(0, 1)
        .map((point) => ({ ...point, isColdJunction: true }))
    : [];

/** One pass over the points: what to apply, what the unit read, and the error. */
export function usePass(device: DeviceView, measuring: Measuring | undefined, planned: Planned[]) {
  const t = useT();
  const plan = JSON.stringify(planned);
  const [state, setState] = useState({
    plan,
    readings: {} as Record<number, number>,
    currents: {} as Record<number, string>,
  });
  if (state.plan !== plan) setState({ plan, readings: {}, currents: {} });
  const { run, busy, problems } = useAction();

  const currentOf = (index: number) => parseDecimal(state.currents[index] ?? '');
  const isMistyped = (index: number) =>
    Boolean(state.currents[index]?.trim()) && currentOf(index) === undefined;
  const measured = planned.map(({ milliamps, celsius, signal }, index): MeasuredPoint | undefined => {
    const reading = state.readings[index];
    return reading === undefined || isMistyped(index)
      ? undefined
      : { milliamps, celsius, signal, reading, loopCurrent: currentOf(index) };
  });
  const points = measured.filter((point) => point !== undefined);
  const pass: Pass | undefined =
    points.length === planned.length && points.length > 0
      ? { points: points.slice(0, 6), coldJunction: points[6] }
      : undefined;

  async function record(index: number) {
    const reading = (await call('device.readLive', { target: device.target })).channels[0]?.temperature;
    if (typeof reading !== 'number') throw refuse('pit.inputOpen');
    setState((old) => ({ ...old, readings: { ...old.readings, [index]: reading } }));
  }

  const channel = device.live?.channels[0];
  const table = measuring && (
    <>
      <Hint>
        {t('verification.how')}{' '}
        {planned.some((point) => point.isColdJunction) &&
          t('verification.coldJunctionHow', { ohms: COLD_JUNCTION_CHECK.ohms })}{' '}
        <b>
          {t('scale.now')}: {channel ? describeChannel(t, channel, 2) : NO_VALUE}
        </b>
      </Hint>
      <PlainTable
        label={t('verification.title')}
        sx={{ '& td': { py: 0.25, px: 0.75 }, '& th': { px: 0.75 } }}
        headings={[
          t('verify.point'),
          '°C',
          t('verification.apply'),
          '',
          t('verify.reading'),
          t('verify.error'),
          t('verification.loopOptional'),
          t('verify.result'),
        ]}
        rows={planned.map(({ milliamps, celsius, signal, isColdJunction }, index) => {
          const point = measured[index];
          const ok =
            point &&
            pointPasses(point, measuring, isColdJunction ? COLD_JUNCTION_CHECK.limitPercent : undefined);
          const name = isColdJunction
            ? t('verify.coldJunctionRow')
            : `${t.number(milliamps)} ${t.text(UNITS.mA)}`;
          const ofLoop = point && loopError(point);
          return [
            name,
            t.number(celsius),
            <b key="signal" data-signal style={{ whiteSpace: 'nowrap' }}>
              {t.number(signal, 3)} {t.text(UNITS[measuring.curve.unit])}
            </b>,
            <Button
              key="record"
              variant={measured.indexOf(undefined) === index ? 'contained' : 'outlined'}
              onClick={() => busy || run(() => record(index))}
            >
              {t('verification.record')}
            </Button>,
            point ? t.number(point.reading, 2) : NO_VALUE,
            point ? t.number(readingError(point, measuring), 3) : NO_VALUE,
            <TextInput
              key="loop"
              bare
              label={`${t('verify.loopCurrent')}, ${name}`}
              width={130}
              error={isMistyped(index)}
              unit={ofLoop !== undefined && `${t.number(ofLoop, 2)} %`}
              value={state.currents[index] ?? ''}
              onChange={(text) => setState({ ...state, currents: { ...state.currents, [index]: text } })}
            />,
            point && (
              <Mark key="result" tone={ok ? 'good' : 'bad'}>
                {t(ok ? 'verify.pass' : 'verify.fail')}
              </Mark>
            ),
          ];
        })}
      />
      <Problems problems={problems} />
    </>
  );
  return { table, pass };
}
