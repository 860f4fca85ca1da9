import type { SiteRow } from '@shared/api/site';
import { hasDanger } from '@shared/api/writing';
import { siteFromJson } from '@shared/config-file/json';
import { isNotIn, withOutcomes } from '@shared/config-file/outcomes';
import { siteOf, type SiteDevice } from '@shared/config-file/site';

import { isNetworkPort, normalPortName } from '@shared/port';
import { useState } from 'react';
import { call, useDevices } from '../engine/engine';
import { useSite } from '../state/site';
import { ask } from '../state/ui';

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

/** The plan beside the bus. What was read is dropped as soon as the plan or the port changes. */
export function useCommissioning(port: string | undefined) {
  const planned = useSite((site) => site.devices);
  const [read, setRead] = useState<{ rows: SiteRow[]; time: string; of: SiteDevice[]; port?: string }>();
  const found = useDevices();
  const current = read?.of === planned && read.port === port ? read : undefined;
  const rows = current?.rows;
  const differing =
    rows?.flatMap(({ status, review }) => (status === 'differs' && review ? [review] : [])) ?? [];
  const isExtra = isNotIn(rows ?? []);
  const ports = port
    ? [port]
    : [...new Set(planned.flatMap((device) => (device.port ? [normalPortName(device.port)] : [])))];

  return {
    rows,
    time: current?.time,
    ports,
    differing,
    dangerous: differing.some(hasDanger),
    extras: rows
      ? found.filter(({ target, problem }) => !problem && ports.includes(target.port) && isExtra(target))
      : [],
    async compare() {
      const { devices } = siteFromJson(siteOf(planned));
      if (!port && !(await approveNetworkPorts(ports))) return;
      setRead({
        rows: await call('site.compare', { devices, port, shownNetworkPorts: ports }),
        time: new Date().toISOString(),
        of: planned,
        port,
      });
    },
    async apply(acceptDangers: boolean) {
      const outcomes = await call('site.apply', { reviewIds: differing.map(({ id }) => id), acceptDangers });
      if (current)
        setRead({ ...current, rows: withOutcomes(current.rows, outcomes), time: new Date().toISOString() });
    },
  };
}
