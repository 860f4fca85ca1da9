import { version } from '../../package.json';

const { node, electron, chrome } = process.versions;

/** For the files that users send in with a report. */
export const VERSIONS = {
  buswright: version,
  node,
  electron,
  chrome,
  system: `${process.platform} ${process.arch}`,
};
