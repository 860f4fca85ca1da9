import { commandLine } from './command-line';
import { connecting } from './connecting';
import { deviceScreen } from './device-screen';
import { devices } from './devices';
import { files } from './files';
import { shell } from './shell';
import { traffic } from './traffic';
import { hosts } from './hosts';
import { line } from './line';
import { pitMeScreens } from './pit-me-screens';
import { relayScreens } from './relay-screens';
import { reports } from './reports';
import { siteScreens } from './site-screens';
import { writing } from './writing';

export const messages = {
  ...commandLine,
  ...connecting,
  ...deviceScreen,
  ...devices,
  ...files,
  ...shell,
  ...traffic,
  ...hosts,
  ...line,
  ...pitMeScreens,
  ...relayScreens,
  ...reports,
  ...siteScreens,
  ...writing,
};
