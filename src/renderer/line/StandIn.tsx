import { Alert, Button } from '@mui/material';
import { without } from '@shared/collections';
import { lineOf, plannedPort, portsStoodFor } from '@shared/desk/lines';
import { DEMO_PORT } from '@shared/port';
import { useEngine, useT } from '../engine/engine';
import { MenuButton } from '../parts/inputs';
import { setLines, useSite } from '../state/site';
import { portTitle } from '../unit/titles';

/** Lets a line stand for one of the plan's: adapters have other names on each computer. The file stays as it is. */
export function StandIn({ port }: { port: string }) {
  const t = useT();
  const site = useSite((open) => open);
  const ports = useEngine((view) => view.ports);
  const nameOf = (planned: string) => (planned ? portTitle(t, planned) : t('lines.noPort'));
  const standsFor = portsStoodFor(port, site).filter((planned) => planned !== port);
  const isVirtual = port === DEMO_PORT;

  const notice = (text: string, planned: string[]) => (
    <Alert
      severity={isVirtual ? 'warning' : 'info'}
      action={
        <Button color="inherit" onClick={() => setLines(without(site.lines, ...planned))}>
          {t('lines.release')}
        </Button>
      }
    >
      {text}
    </Alert>
  );
  if (standsFor.length > 0)
    return notice(
      t(isVirtual ? 'lines.rehearsing' : 'lines.standsFor', { ports: standsFor.map(nameOf).join(', ') }),
      standsFor,
    );
  const elsewhere = Object.hasOwn(site.lines, port) ? site.lines[port] : undefined;
  if (elsewhere !== undefined && elsewhere !== port)
    return notice(t('lines.elsewhere', { port: portTitle(t, elsewhere) }), [port]);

  if (site.devices.some((row) => lineOf(row, site, ports) === port)) return null;
  const inUse = ports.filter(
    ({ name, devices }) => name !== DEMO_PORT && devices.some(({ problem }) => !problem),
  );
  const waiting = site.devices.filter((row) => !inUse.some(({ name }) => name === lineOf(row, site, ports)));
  const choices = [...new Set(waiting.map(plannedPort))].map((planned): [string, () => void] => [
    nameOf(planned),
    () => setLines({ ...site.lines, [planned]: port }),
  ]);
  const [first] = choices;
  if (!first) return null;
  const label = t(isVirtual ? 'lines.rehearse' : 'lines.use');
  return (
    <Alert
      severity="info"
      action={
        choices.length > 1 ? (
          <MenuButton label={label} items={choices} />
        ) : (
          <Button onClick={first[1]}>{label}</Button>
        )
      }
    >
      {t(isVirtual ? 'lines.benchApart' : 'lines.notInPlan', {
        ports: choices
          .slice(0, 6)
          .map(([name]) => name)
          .join(', '),
      })}
    </Alert>
  );
}
