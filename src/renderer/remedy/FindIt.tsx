import { Button, CircularProgress } from '@mui/material';
import type { FindView } from '@shared/api/finding';
import { DEVICES } from '@shared/devices/registry';
import { targetKey, type Target } from '@shared/devices/target';
import { describeDialect } from '@shared/line';
import { Search } from 'lucide-react';
import { useState } from 'react';
import { call, useDevices, useEngine, useT } from '../engine/engine';
import { Modal, ProblemList } from '../parts/feedback';
import { Row } from '../parts/layout';
import { followSwap, openDevice, scanPort } from '../state/navigation';
import { inBackground, notify } from '../state/ui';
import { MissingHelp } from './MissingHelp';

interface Props {
  target: Target;
  onFound?(unitId: string, target: Target): void;
}

export const useFind = (target: Target): FindView | undefined =>
  useEngine(({ ports }) =>
    ports.flatMap(({ finds }) => finds).find((each) => targetKey(each.target) === targetKey(target)),
  );

async function find({ target, onFound }: Props): Promise<void> {
  const found = await call('find.run', { target });
  if (!found) return;
  useEngine.setState(await call('workspace.get', {}));
  followSwap();
  notify([{ code: 'find.found', params: { address: target.address, line: describeDialect(found.target) } }]);
  onFound?.(found.unitId, found.target);
}

/** What is left to do when a search has failed. */
export function NotFoundSteps({
  search,
  onFound,
  onTaken,
}: {
  search: FindView;
  onFound?: Props['onFound'];
  onTaken?(): void;
}) {
  const t = useT();
  const { target, others } = search;
  const listed = useDevices().find((device) => targetKey(device.target) === targetKey(target));
  const step = (label: string, work: () => Promise<unknown>) => (
    <Button
      key={label}
      color="inherit"
      onClick={() => {
        onTaken?.();
        inBackground(work());
      }}
    >
      {label}
    </Button>
  );
  return (
    <>
      {others.map((other) =>
        step(t('remedy.openAs', { device: DEVICES[other.type].name, baud: other.baud }), () =>
          openDevice(other),
        ),
      )}
      {step(t('find.again'), () => find({ target, onFound }))}
      {step(t('remedy.scan'), () => scanPort(target.port))}
      {listed && step(t('details.remove'), () => call('device.remove', { id: listed.id }))}
    </>
  );
}

/** Looks for a silent unit at every line setting of its type, and lists it where it answers. */
export function FindIt({ target, onFound }: Props) {
  const t = useT();
  const search = useFind(target);
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);

  function press() {
    if (!search) inBackground(find({ target, onFound }));
    else if (search.running) inBackground(call('find.stop', { target }));
    setOpen(search?.running === false);
  }

  const percent = Math.round(100 * (search?.progress ?? 0));
  // One button throughout, so that it keeps the focus. It may stand in a row that opens when clicked.
  return (
    <span onClick={(event) => event.stopPropagation()}>
      <Button
        color="inherit"
        title={search?.current ?? t('find.about', { address: target.address })}
        startIcon={search?.running ? <CircularProgress size={13} color="inherit" aria-hidden /> : <Search />}
        sx={{ whiteSpace: 'nowrap' }}
        onClick={press}
      >
        {!search ? t('find.start') : search.running ? t('find.stop', { percent }) : t('find.failed')}
      </Button>
      {isOpen && search?.running === false && (
        <Modal title={t('find.failedTitle')} onClose={close}>
          <ProblemList severity="warning" problems={search.problems} />
          <MissingHelp port={target.port} types={[target.type]} />
          <Row>
            <NotFoundSteps search={search} onFound={onFound} onTaken={close} />
            <Button variant="text" onClick={close}>
              {t('app.close')}
            </Button>
          </Row>
        </Modal>
      )}
    </span>
  );
}
