import { Drawing } from '../../parts/drawings';

/** The unit's display, showing a parameter and its value. */
export const DisplayDrawing = ({ code, value }: { code: string; value: string }) => (
  <Drawing label={`${code} = ${value}`} width={170}>
    <rect x={2} y={6} width={166} height={72} rx={6} />
    <rect x={14} y={16} width={58} height={26} stroke="currentColor" />
    <rect x={98} y={16} width={58} height={26} stroke="currentColor" />
    <path d="M78 29h14m-4-4 4 4-4 4" />
    <text x={43} y={33}>
      {code}
    </text>
    <text x={127} y={33}>
      {value}
    </text>
    <text x={85} y={65}>
      MENU ▲ ▼ OK
    </text>
  </Drawing>
);
