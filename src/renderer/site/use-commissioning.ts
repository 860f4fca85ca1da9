import { AUDIT } from '@shared/api/site';
import { hasDanger } from '@shared/api/writing';
import { siteFromJson } from '@shared/config-file/json';
import { isNotIn, withPolled } from '@shared/config-file/outcomes';
import { siteOf, type SiteDevice } from '@shared/config-file/site';
import { isNetworkPort, normalPortName } from '@shared/port';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { useDevices } from '../engine/engine';
import { useJob } from '../engine/use-job';
import { attempt } from '../parts/typed-values';
import { useLastPolled } from '../state/last-polled';
import { useSite } from '../state/site';
import { ask, inBackground } from '../state/ui';

/** A file never opens a network address that the user has not been shown. */
async function approveNetworkPorts(ports: string[]): Promise<boolean> {
  const network = ports.filter(isNetworkPort);
  return (
    network.length === 0 ||
    ask({
      title: 'connect.network',
      messages: [{ code: 'site.willConnect', params: { ports: network.join(', ') } }],
      yes: 'commission.connect',
    })
  );
}

const asText = (devices: SiteDevice[]) => JSON.stringify(siteOf(devices));

/** Refuses a plan that holds an invalid entry. */
const checked = (planned: SiteDevice[]) => siteFromJson(siteOf(planned)).devices;

/** The plan beside the bus, as the engine's audit has it. An audit of another plan or port shows no rows. */
export function useCommissioning() {
  const { devices: planned, fileName: title } = useSite((site) => site);
  const job = useJob(AUDIT);
  const found = useDevices();
  const [chosenPort, setPort] = useState<string>();
  const port = (chosenPort ?? job.state?.port) || undefined;
  const plan = useMemo(() => attempt(() => asText(checked(planned))).value, [planned]);
  const audited = useMemo(() => job.state && asText(job.state.devices), [job.state]);
  const current = audited === plan && job.state?.port === port ? job.state : undefined;
  const polled = useLastPolled();
  const rows = current?.time === undefined ? undefined : withPolled(current.rows, polled);
  // The engine keeps the mark, so that it outlasts the fault and a restart.
  const readings = (rows ?? []).flatMap(({ outdated, readAt }, index) =>
    outdated && !current?.rows[index]?.outdated ? [{ index, readAt }] : [],
  );
  const mustTell = readings.length > 0 && !job.busy;
  const tell = useEffectEvent(() => inBackground(job.act({ do: 'outdate', readings })));
  useEffect(() => {
    if (mustTell) tell();
  }, [mustTell]);
  const differing =
    rows?.flatMap(({ status, review }) => (status === 'differs' && review ? [review] : [])) ?? [];
  const isExtra = isNotIn(rows ?? []);
  const ports = port
    ? [port]
    : [...new Set(planned.flatMap((device) => (device.port ? [normalPortName(device.port)] : [])))];

  return {
    rows,
    time: current?.time,
    expired: Boolean(rows && current?.expired),
    ofOtherPlan: job.state?.time !== undefined && !current,
    busy: job.busy || job.loading,
    progress: job.state?.progress,
    port,
    setPort,
    ports,
    differing,
    dangerous: differing.some(hasDanger),
    extras: rows
      ? found.filter(({ target, problem }) => !problem && ports.includes(target.port) && isExtra(target))
      : [],
    async compare() {
      const devices = checked(planned);
      if (!port && !(await approveNetworkPorts(ports))) return;
      setPort(port ?? '');
      // A job keeps the plan that it was started with.
      await job.end();
      await job.act({ do: 'compare' }, await job.start({ devices, port, title, shownNetworkPorts: ports }));
    },
    apply: (acceptDangers: boolean) => job.act({ do: 'apply', acceptDangers }),
    stop: job.stop,
    end: job.end,
  };
}
