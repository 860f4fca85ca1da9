import { dangersAmong } from '@shared/api/writing';
import { findClashes } from '@shared/config-file/clashes';
import { siteToJson } from '@shared/config-file/json';
import { atDevice, exportDevice, labelOf, siteOf, type Site } from '@shared/config-file/site';
import { templateSite } from '@shared/config-file/table';
import { adviceOn } from '@shared/devices/advice';
import type { Notice } from '@shared/devices/description';
import { DEVICES, isPlanOnly } from '@shared/devices/registry';
import { refuseIfAny } from '@shared/failure';
import { writeUserFile } from '../../services/files/disk';
import { formatOfName, readSiteFile, renderSite } from '../../services/files/site-file';

import { optionalText, OUTPUT_OPTION, TARGET_OPTIONS, type CommandSpec, type Context } from '../options';
import { targetFrom } from '../target';

export async function openSite({ terminal }: Context, path = ''): Promise<Site> {
  const { site, notices } = await readSiteFile(path);
  terminal.tell(notices);
  return site;
}

/** Checks the output's name at once, so that a wrong one is refused before any work. */
function siteOutput({ terminal, flags }: Context): (site: Site, summary?: string) => Promise<void> {
  const path = optionalText(flags, 'output');
  const format = path === undefined ? undefined : formatOfName(path);
  return async (site, summary) => {
    if (path === undefined || !format)
      return terminal.result(site, () => [summary ?? siteToJson(site).trimEnd()]);
    await writeUserFile(path, await renderSite(site, format));
    terminal.result(site, () => [terminal.t('cli.saved', { path, devices: site.devices.length })]);
  };
}

const adviceOnSite = ({ devices }: Site): Notice[] =>
  devices.flatMap((device, index) =>
    adviceOn(device.type, device.settings).map((notice) => ({
      ...notice,
      at: atDevice(index, labelOf(device)),
    })),
  );

export const FILE_COMMANDS: CommandSpec[] = [
  {
    usage: 'export',
    help: 'command.export',
    options: [
      ...TARGET_OPTIONS,
      ...OUTPUT_OPTION,
      ['--name <name>', 'option.name'],
      ['--with-password', 'option.withPassword'],
      ['--with-range', 'option.withRange'],
    ],
    async run(context) {
      const { terminal, services, flags } = context;
      const target = await targetFrom(context);
      const output = siteOutput(context);
      const snapshot = await services.inspector.look(target);
      const extras = [
        ...(flags.withPassword ? ['password'] : []),
        ...(flags.withRange ? ['rangeProfile'] : []),
      ];
      await output(siteOf([exportDevice(snapshot, extras, optionalText(flags, 'name'))]));
      terminal.tell(
        Object.entries(snapshot.odd).map(([key, value]) => ({
          level: 'warning',
          code: 'file.oddLeftOut',
          params: { key, value },
        })),
      );
      if (isPlanOnly(target.type))
        terminal.tell([{ code: 'write.planOnly', params: { device: DEVICES[target.type].name } }]);
      terminal.tell(snapshot.conditions.filter(({ code }) => code !== 'condition.oddSetting'));
    },
  },
  {
    usage: 'check <file>',
    help: 'command.check',
    options: OUTPUT_OPTION,
    async run(context, [path]) {
      const output = siteOutput(context);
      const site = await openSite(context, path);
      const clashes = findClashes(site.devices).map(({ notice }) => notice);
      refuseIfAny(dangersAmong(clashes).map(({ code, params }) => ({ code, params })));
      context.terminal.tell([...clashes, ...adviceOnSite(site)]);
      await output(site, context.terminal.t('cli.valid', { devices: site.devices.length }));
    },
  },
  {
    usage: 'template',
    help: 'command.template',
    options: OUTPUT_OPTION,
    run: (context) => siteOutput(context)(templateSite()),
  },
];
