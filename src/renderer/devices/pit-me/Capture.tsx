import { Box, Button, useTheme } from '@mui/material';
import type { Adjusting } from '@shared/api/pit-me/jobs';
import type { DeviceView } from '@shared/api/workspace';
import { NO_VALUE } from '@shared/devices/describe';
import { inputOf, signalFor, type PointKey } from '@shared/devices/pit-me/calibration';
import type { Measuring } from '@shared/devices/pit-me/verification';
import { UNITS } from '@shared/devices/setting';
import { useT } from '../../engine/engine';
import { useAction, useSeries } from '../../engine/hooks';

import { useAge } from '../../live/use-age';
import { Mark, Problems } from '../../parts/feedback';
import { Hint, Row } from '../../parts/layout';
import { Figure, Now } from '../../wizard/Now';
import { pitFacts } from './unit';

const PLOTTED_CODES = 24;
/** The plot never magnifies beyond this, or a flicker of one code would look like a storm. */
const LEAST_PLOTTED_SPAN = 40;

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
      sx={{ width: 220, bgcolor: 'background.paper', border: 1, borderColor: 'divider', borderRadius: 1 }}
    >
      <polyline points={points.join(' ')} fill="none" stroke={palette.primary.main} strokeWidth={1.6} />
    </Box>
  );
}

interface Props {
  device: DeviceView;
  point: PointKey;
  adjusting: Adjusting;
  measuring?: Measuring;
  capture(): Promise<unknown>;
}

/** One calibration point. The plot only shows when the input has settled; the engine takes its own readings. */
export function Capture({ device, point, adjusting, measuring, capture }: Props) {
  const t = useT();
  const { live } = pitFacts(device);
  const { fresh } = useAge(device);
  const isMain = inputOf(point) === 'main';
  const code = isMain ? live?.adc : live?.coldJunction?.adc;
  const codes = useSeries(device.readAt, code, PLOTTED_CODES);
  const { run, busy, problems } = useAction();
  const signal = signalFor(point, adjusting.model, adjusting.age, measuring);
  const captured = adjusting.codes[point];
  return (
    <>
      <Now
        device={device}
        task={
          <Figure label={t(isMain ? 'calibration.applyMain' : 'calibration.applyColdJunction')} data-signal>
            {signal ? `${t.number(signal.value)} ${t.text(UNITS[signal.unit])}` : NO_VALUE}
          </Figure>
        }
      >
        <Figure label={t('pitLive.adc')}>{String(code ?? NO_VALUE)}</Figure>
        <CodePlot codes={codes} />
      </Now>
      <Hint>{t('calibration.settle')}</Hint>
      <Row sx={{ gap: 2 }}>
        <Button
          variant={captured === undefined ? 'contained' : 'outlined'}
          disabled={!fresh}
          loading={busy}
          onClick={() => run(capture)}
        >
          {t('calibration.capture')}
        </Button>
        {captured !== undefined && <Mark tone="good">{t('calibration.captured', { code: captured })}</Mark>}
      </Row>
      <Problems problems={problems} />
    </>
  );
}
