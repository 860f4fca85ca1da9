import { Box, useTheme } from '@mui/material';
import type { ReactNode } from 'react';
import { MONO } from '../theme';

export function Drawing({ label, width, children }: { label: string; width: number; children: ReactNode }) {
  const { palette } = useTheme();
  return (
    <Box
      component="svg"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${width} 84`}
      sx={{
        width,
        flexShrink: 0,
        color: 'primary.main',
        fill: 'none',
        stroke: palette.text.secondary,
        strokeWidth: 1.4,
        '& text': { fill: palette.text.primary, stroke: 'none', font: `12px ${MONO}`, textAnchor: 'middle' },
      }}
    >
      {children}
    </Box>
  );
}

export const JumperDrawing = ({ fitted, label }: { fitted: boolean; label: string }) => (
  <Drawing label={label} width={130}>
    <path d="M8 72h114M48 72v-8h34v8M57 64V42M73 64V42" />
    <rect x={48} y={fitted ? 36 : 6} width={34} height={24} rx={3} fill="currentColor" stroke="none" />
    <path
      d={fitted ? 'M102 14v26m-6-7 6 7 6-7' : 'M102 40V14m-6 7 6-7 6 7'}
      stroke="currentColor"
      strokeWidth={2}
    />
    <text x={26} y={64}>
      S1
    </text>
  </Drawing>
);

export const TerminalsDrawing = ({ names, label }: { names: string[]; label: string }) => (
  <Drawing label={label} width={names.length * 46 + 8}>
    {names.map((name, index) => (
      <g key={name} transform={`translate(${4 + index * 46} 0)`}>
        <rect y={20} width={46} height={40} />
        <circle cx={23} cy={40} r={11} />
        <path d="m16 47 14-14" />
        <text x={23} y={14}>
          {index + 1}
        </text>
        <text x={23} y={76}>
          {name}
        </text>
      </g>
    ))}
  </Drawing>
);

export const Illustrated = ({ drawing, children }: { drawing: ReactNode; children: ReactNode }) => (
  <Box sx={{ display: 'flex', gap: 3, alignItems: 'center' }}>
    {drawing}
    <Box sx={{ display: 'grid', gap: 1, minWidth: 0 }}>{children}</Box>
  </Box>
);
