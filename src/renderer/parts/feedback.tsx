import {
  Alert,
  Box,
  Button,
  Chip,
  Dialog,
  DialogContent,
  DialogTitle,
  LinearProgress,
  type AlertColor,
} from '@mui/material';
import type { Progress } from '@shared/api/workspace';
import type { Notice } from '@shared/devices/description';
import type { Message } from '@shared/i18n/message';
import { DEMO_PORT } from '@shared/port';
import type { Subject } from '@shared/retelling';
import { Check, Circle, CircleDot, Clock, Minus, TriangleAlert, X } from 'lucide-react';
import { createContext, use, useId, type ReactNode } from 'react';
import { useT } from '../engine/engine';
import { Column, Hint } from './layout';

const MOST_SHOWN = 200;

interface ProblemsProps {
  problems?: Message[];
  severity?: AlertColor;
  /** In place of the usual next step. */
  action?: ReactNode;
  onClose?(): void;
}

export interface Remedy {
  onScreen: Subject;
  /** Leaves out, or puts in the past, what is over or is said elsewhere on the screen. */
  retell(problems: Message[]): Message[];
  stepsFor(problems: Message[]): ReactNode;
}

/** Filled by `remedy/Remedies`, whose steps open screens that show problems in their turn. */
export const RemedyContext = createContext<Remedy>({
  onScreen: {},
  retell: (problems) => problems,
  stepsFor: () => undefined,
});

/** Problems as far as they are still true, with the next step as a button. */
export function Problems({ problems, action, ...rest }: ProblemsProps) {
  if (!problems?.length) return null;
  const remedy = use(RemedyContext);
  const told = remedy.retell(problems);
  return <ProblemList {...rest} problems={told} action={action ?? remedy.stepsFor(told)} />;
}

/** Problems just as they are given. */
export function ProblemList({ problems, severity = 'error', action, onClose }: ProblemsProps) {
  const t = useT();
  if (!problems?.length) return null;
  // An alert with an action draws no cross of its own.
  const buttons = action && (
    <>
      {action}
      {onClose && (
        <Button color="inherit" variant="text" onClick={onClose}>
          {t('app.close')}
        </Button>
      )}
    </>
  );
  return (
    <Alert
      severity={severity}
      action={buttons}
      onClose={onClose}
      closeText={t('app.close')}
      sx={{ maxWidth: '100%' }}
    >
      <Box tabIndex={problems.length > 4 ? 0 : undefined} sx={{ maxHeight: 260, overflow: 'auto' }}>
        {problems.slice(0, MOST_SHOWN).map((problem, index) => (
          <div key={index}>{t.message(problem)}</div>
        ))}
        {problems.length > MOST_SHOWN && t('app.andMore', { more: problems.length - MOST_SHOWN })}
      </Box>
    </Alert>
  );
}

export const Notices = ({ notices }: { notices: Notice[] }) =>
  notices.map((notice, index) => (
    <Problems key={index} problems={[notice]} severity={notice.level === 'danger' ? 'error' : notice.level} />
  ));

export const Working = ({ label, progress }: { label: string; progress?: Progress }) => (
  <div>
    <Hint role="status" sx={{ mb: 0.5 }}>
      {label}
    </Hint>
    <LinearProgress
      aria-label={label}
      variant={progress ? 'determinate' : 'indeterminate'}
      value={progress && (100 * progress.done) / (progress.total || 1)}
    />
  </div>
);

const TONES = {
  good: ['success.main', Check],
  bad: ['error.main', X],
  warn: ['warning.main', TriangleAlert],
  wait: ['info.main', Clock],
  plain: ['text.secondary', Minus],
  on: ['primary.main', CircleDot],
  off: ['text.secondary', Circle],
} as const;
export type Tone = keyof typeof TONES;

/** A state as a shape, a colour and a word, so that colour is never the only signal. */
export function Mark({ tone, children }: { tone: Tone; children: ReactNode }) {
  const [color, Icon] = TONES[tone];
  return (
    <Box
      component="span"
      sx={{
        color,
        display: 'inline-flex',
        alignItems: 'baseline',
        gap: 0.5,
        fontWeight: tone === 'off' || tone === 'plain' ? 400 : 600,
        '& svg': { flexShrink: 0, alignSelf: 'center' },
      }}
    >
      <Icon size={14} aria-hidden />
      {children}
    </Box>
  );
}

export function VirtualMark({ port }: { port: string }) {
  const t = useT();
  return port === DEMO_PORT && <Chip color="info" label={t('device.virtual')} />;
}

export function Modal({
  title,
  onClose,
  wide,
  children,
}: {
  title: string;
  onClose?(): void;
  wide?: boolean | 'lg';
  children: ReactNode;
}) {
  const id = useId();
  return (
    <Dialog
      open
      fullWidth
      maxWidth={wide === true ? 'md' : wide || 'sm'}
      onClose={onClose}
      aria-labelledby={id}
      transitionDuration={0}
    >
      <DialogTitle id={id}>{title}</DialogTitle>
      <DialogContent sx={{ px: 2.5, pb: 2 }}>
        <Column>{children}</Column>
      </DialogContent>
    </Dialog>
  );
}
