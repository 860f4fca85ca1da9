import type { CallName, EngineEvent, InputOf, ResultOf } from '@shared/api/contract';
import type { WorkspaceView } from '@shared/api/workspace';
import type { Services } from '../services';
import type { LastLines } from '../services/monitor/last-lines';
import type { Workspace } from '../services/monitor/workspace';
import type { Host } from './host';
import type { Recordings } from './recordings';
import type { SiteFiles } from './site-files';
import type { UserFiles } from './user-files';

/** One window or browser tab. */
export interface Client {
  send(event: EngineEvent): void;
  /** The running tests that it was the last to speak to, which stop when it goes away. */
  tests: Set<string>;
}

/** What the calls are served from. */
export interface EngineParts {
  services: Services;
  host: Host;
  workspace: Workspace;
  lastLines: LastLines;
  files: UserFiles;
  siteFiles: SiteFiles;
  recordings: Recordings;
  clients: ReadonlySet<Client>;
  view(): WorkspaceView;
  reloadStored(): Promise<void>;
}

export type Handlers = {
  [Name in CallName]: (input: InputOf<Name>, client: Client) => ResultOf<Name> | Promise<ResultOf<Name>>;
};
