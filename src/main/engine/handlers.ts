import type { CallName, InputOf, ResultOf } from '@shared/api/contract';
import type { Client } from './client';

export type Handlers = {
  [Name in CallName]: (input: InputOf<Name>, client: Client) => ResultOf<Name> | Promise<ResultOf<Name>>;
};
