import type { DeviceView, PortView } from '@shared/api/workspace';
import type { Message } from '@shared/i18n/message';
import { describeDialect } from '@shared/line';
import type { Subject } from '@shared/retelling';
import type { AlertColor } from '@mui/material';
import { ProblemList } from '../parts/feedback';
import { Steps } from './Steps';
import { stepsFor } from './table';

function Said({ problem, severity, ...subject }: Subject & { problem: Message; severity?: AlertColor }) {
  const steps = stepsFor(problem, subject);
  return (
    <ProblemList problems={[problem]} severity={severity} action={steps[0] && <Steps steps={steps} />} />
  );
}

/** Why a line cannot be used. Nothing else on the screen repeats it. */
export function LineProblem({ port }: { port: PortView }) {
  const { problem } = port;
  if (!problem) return null;
  // A lost adapter turns into a missing one at the next try, which is no news.
  return (
    <Said
      port={port}
      problem={problem.code === 'port.lost' ? { ...problem, code: 'port.missing' } : problem}
    />
  );
}

/** The one reason why a unit is not being read, with the next step. */
export function UnitProblem({ unit, port }: { unit: DeviceView; port: PortView }) {
  const { problem, pendingRoute, target } = unit;
  if (port.problem) return <LineProblem port={port} />;
  const pending = pendingRoute && { address: pendingRoute.address, line: describeDialect(pendingRoute) };
  return (
    <>
      {port.paused && target.type !== 'unknown' && (
        <Said port={port} severity="info" problem={{ code: 'port.isPaused' }} />
      )}
      {pending && <Said severity="info" problem={{ code: 'device.pendingMove', params: pending }} />}
      {problem && !port.paused && !pending && <Said port={port} unit={unit} problem={problem} />}
    </>
  );
}
