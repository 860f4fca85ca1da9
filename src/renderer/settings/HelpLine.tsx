import { Box } from '@mui/material';
import { createContext, use, useMemo, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useT } from '../engine/engine';
import { Column, Hint } from '../parts/layout';

interface Line {
  place: HTMLElement | null;
  /** The id of the field in focus. */
  focused?: string;
  setFocused(id: string | undefined): void;
}

const LineContext = createContext<Line | undefined>(undefined);

/** Gives the fields in it one line for their help, which stays in view under them. Forms within share that line. */
export function WithHelpLine({ children }: { children: ReactNode }) {
  const t = useT();
  const [place, setPlace] = useState<HTMLElement | null>(null);
  const [focused, setFocused] = useState<string>();
  const line = useMemo(() => ({ place, focused, setFocused }), [place, focused]);
  if (use(LineContext)) return children;
  return (
    <Column sx={{ gap: 1, '& input, & select, & button': { scrollMarginBottom: 72 } }}>
      <LineContext value={line}>{children}</LineContext>
      <Box
        data-help
        sx={{
          position: 'sticky',
          bottom: -16,
          zIndex: 1,
          minHeight: 44,
          px: 1.25,
          py: 0.5,
          display: 'grid',
          alignItems: 'center',
          fontSize: 12,
          lineHeight: 1.4,
          bgcolor: 'background.default',
          borderTop: 1,
          borderColor: 'divider',
          '& > :empty, & > :not(:empty) + *, & > * > :not(:first-of-type)': { display: 'none' },
        }}
      >
        <div ref={setPlace} />
        <Hint>{t('field.helpIdle')}</Hint>
      </Box>
    </Column>
  );
}

/** `insists` shows the help while no field has the focus, for a field that has no room to say what is wrong. */
export function useHelpLine(id: string, insists: boolean) {
  const line = use(LineContext);
  const isShown = line?.focused === undefined ? insists : line.focused === id;
  return {
    onFocus: () => line?.setFocused(id),
    onBlur: () => line?.setFocused(undefined),
    show: (help: ReactNode) => isShown && line?.place && createPortal(<div>{help}</div>, line.place),
  };
}
