import { checkEvidence } from './check-evidence';
import { commandLine } from './command-line';
import { connecting } from './connecting';
import { converters } from './converters';
import { descriptionChecks } from './description-checks';
import { descriptionScreens } from './description-screens';
import { descriptions } from './descriptions';
import { deviceScreen } from './device-screen';
import { devices } from './devices';
import { files } from './files';
import { sheets } from './sheets';
import { shell } from './shell';
import { traffic } from './traffic';
import { hosts } from './hosts';
import { line } from './line';
import { pitMeScreens } from './pit-me-screens';
import { registerTables } from './register-tables';
import { relayScreens } from './relay-screens';
import { reports } from './reports';
import { siteScreens } from './site-screens';
import { units } from './units';
import { pitMeJobs } from './pit-me-jobs';
import { unitCheck } from './unit-check';
import { pitMeVerification } from './pit-me-verification';
import { pitMeLearning } from './pit-me-learning';
import { relayJobs } from './relay-jobs';
import { unitScreens } from './unit-screens';
import { historyScreen } from './history';
import { nextSteps } from './next-steps';
import { settingsForm } from './settings-form';
import { wizards } from './wizards';
import { audit } from './audit';
import { planGrid } from './plan-grid';
import { workspace } from './workspace';
import { writing } from './writing';

export const messages = {
  ...checkEvidence,
  ...commandLine,
  ...connecting,
  ...converters,
  ...descriptionChecks,
  ...descriptionScreens,
  ...descriptions,
  ...deviceScreen,
  ...devices,
  ...files,
  ...sheets,
  ...shell,
  ...traffic,
  ...hosts,
  ...line,
  ...pitMeScreens,
  ...registerTables,
  ...relayScreens,
  ...reports,
  ...siteScreens,
  ...units,
  ...pitMeJobs,
  ...unitCheck,
  ...pitMeVerification,
  ...pitMeLearning,
  ...relayJobs,
  ...unitScreens,
  ...historyScreen,
  ...nextSteps,
  ...settingsForm,
  ...wizards,
  ...audit,
  ...planGrid,
  ...workspace,
  ...writing,
};
