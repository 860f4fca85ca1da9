import { Box, useTheme } from '@mui/material';
import type { Threshold } from '@shared/devices/description';
import { clamp } from '@shared/numbers';
import { useT } from '../engine/engine';

interface Props {
  start: number;
  end: number;
  thresholds: (Threshold & { hysteresis?: number })[];
  readings: { label: string; celsius: number }[];
}

const ROW = 22;

/** Each threshold is a band over the side that raises it, paler where hysteresis holds it; readings cross them all. */
export function ThresholdScale({ start, end, thresholds, readings }: Props) {
  const t = useT();
  const { palette } = useTheme();
  const share = (celsius: number) => clamp((celsius - start) / (end - start), 0, 1) * 100;
  const at = (celsius: number) => `${share(celsius)}%`;
  const band = (from: number, to: number) => ({ x: at(from), width: `${share(to) - share(from)}%` });
  const axis = thresholds.length * ROW + 4;
  const text = (celsius: number, toTheLeft: boolean) => ({
    x: at(celsius),
    dx: toTheLeft ? -6 : 6,
    textAnchor: toTheLeft ? ('end' as const) : ('start' as const),
  });
  const spoken = [
    ...thresholds.map(({ label, celsius }) => `${t.text(label)} ${t.number(celsius)} °C`),
    ...readings.map(({ label, celsius }) => `${label} ${t.number(celsius)} °C`),
  ];
  const sorted = readings.toSorted((a, b) => a.celsius - b.celsius);
  const middle = sorted.length / 2 - 0.5;

  return (
    <Box
      component="svg"
      role="img"
      aria-label={spoken.join(', ')}
      sx={{
        width: '100%',
        height: axis + 22 + 13 * Math.ceil(readings.length / 2),
        fontSize: 11.5,
        fill: palette.text.primary,
        overflow: 'visible',
      }}
    >
      {readings.map(({ label, celsius }) => (
        <line
          key={label}
          x1={at(celsius)}
          x2={at(celsius)}
          y1={0}
          y2={axis + 16}
          stroke={palette.text.primary}
          strokeDasharray="2 2"
        />
      ))}
      {thresholds.map(({ key, label, celsius, side, severity, hysteresis = 0 }, index) => {
        const [y, fill] = [index * ROW + 2, palette[severity].main];
        const edge = celsius - hysteresis;
        const toTheLeft = side === 'above' ? share(edge) > 25 : share(edge) > 75;
        return (
          <g key={key}>
            <rect
              {...(side === 'above' ? band(celsius, end) : band(start, celsius))}
              y={y}
              height={ROW - 6}
              fill={fill}
              opacity={0.45}
            />
            <rect {...band(edge, celsius)} y={y} height={ROW - 6} fill={fill} opacity={0.18} />
            <line x1={at(celsius)} x2={at(celsius)} y1={y} y2={y + ROW - 6} stroke={fill} strokeWidth={2} />
            <text
              {...text(edge, toTheLeft)}
              y={y + 12}
              fontWeight={600}
              stroke={palette.background.paper}
              strokeWidth={3}
              paintOrder="stroke"
            >
              {t.text(label)} {side === 'above' ? '≥' : '≤'} {t.number(celsius)} °C
              {hysteresis > 0 && ` (${t('scale.releases', { celsius: edge })})`}
            </text>
          </g>
        );
      })}
      <line x1={0} x2="100%" y1={axis} y2={axis} stroke={palette.text.secondary} />
      <text x={0} y={axis + 13} fill={palette.text.secondary}>
        {t.number(start)} °C
      </text>
      <text x="100%" y={axis + 13} textAnchor="end" fill={palette.text.secondary}>
        {t.number(end)} °C
      </text>
      {sorted.map(({ label, celsius }, index) => (
        <text
          key={label}
          {...text(celsius, share(celsius) > 85 || (index < middle && share(celsius) > 15))}
          y={axis + 28 + 13 * Math.floor(Math.min(index, sorted.length - 1 - index))}
        >
          {label}: {t.number(celsius)} °C
        </text>
      ))}
    </Box>
  );
}
