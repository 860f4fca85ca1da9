import { commandLine } from './command-line';
import { devices } from './devices';
import { files } from './files';
import { frames } from './frames';
import { hosts } from './hosts';
import { line } from './line';
import { reports } from './reports';
import { writing } from './writing';

export const messages = {
  ...commandLine,
  ...devices,
  ...files,
  ...frames,
  ...hosts,
  ...line,
  ...reports,
  ...writing,
};
