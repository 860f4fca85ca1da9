import { Button } from '@mui/material';
import { without } from '@shared/collections';
import { plannedPort } from '@shared/desk/lines';
import { useMemo, useState } from 'react';
import { useT } from '../engine/engine';
import { Modal } from '../parts/feedback';
import { Select } from '../parts/inputs';
import { Hint, Row } from '../parts/layout';
import { usePortOptions } from '../site/use-port-options';
import { setLines, useSite } from '../state/site';
import { portTitle } from '../unit/titles';

/** For each port that the plan names, the port that stands for it on this computer. */
export function LineChoices({ disabled }: { disabled: boolean }) {
  const t = useT();
  const { devices, lines } = useSite((site) => site);
  const ports = usePortOptions();
  const [isOpen, setOpen] = useState(false);
  const planned = useMemo(() => [...new Set(devices.map(plannedPort))], [devices]);
  const isAlone = planned.length === 1;

  function choice(port: string) {
    const chosen = Object.hasOwn(lines, port) ? lines[port] : undefined;
    const options = new Map([
      ['', port ? portTitle(t, port) : t('audit.openLine')],
      ...ports.filter(([each]) => each !== port),
    ]);
    // An adapter that is unplugged now is still the choice.
    if (chosen) options.set(chosen, portTitle(t, chosen));
    return (
      <Select
        key={port}
        bare={isAlone}
        label={isAlone ? t('column.port') : port ? portTitle(t, port) : t('audit.withoutPort')}
        width={isAlone ? 200 : 260}
        disabled={disabled}
        value={chosen ?? ''}
        options={[...options]}
        onChange={(line) => setLines(line ? { ...lines, [port]: line } : without(lines, port))}
      />
    );
  }

  if (planned.length <= 1) return planned.map(choice);
  return (
    <>
      <Button onClick={() => setOpen(true)}>{t('audit.ports', { ports: planned.length })}</Button>
      {isOpen && (
        <Modal title={t('audit.portsTitle')} onClose={() => setOpen(false)}>
          <Hint>{t('audit.portsHelp')}</Hint>
          <Row>{planned.map(choice)}</Row>
          <Row sx={{ justifyContent: 'end' }}>
            <Button onClick={() => setOpen(false)}>{t('app.close')}</Button>
          </Row>
        </Modal>
      )}
    </>
  );
}
