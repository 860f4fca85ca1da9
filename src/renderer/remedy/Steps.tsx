import { Button } from '@mui/material';
import { useT } from '../engine/engine';
import { inBackground } from '../state/ui';
import { FindIt } from './FindIt';
import type { Step } from './table';

export function Steps({ steps }: { steps: Step[] }) {
  const t = useT();
  return steps.map((step) =>
    'find' in step ? (
      <FindIt key="find" target={step.find} />
    ) : (
      <Button key={step.label} color="inherit" onClick={() => inBackground(Promise.resolve(step.take()))}>
        {t(step.label)}
      </Button>
    ),
  );
}
