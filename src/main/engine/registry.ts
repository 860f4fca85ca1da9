import type { EngineParts } from './handlers';
import { pitMeCalls } from './pit-me/calls';
import { tr100mCalls } from './tr100m/calls';

/** The calls that only one type's screens make. */
export const typeCalls = (engine: EngineParts) => ({ ...pitMeCalls(engine), ...tr100mCalls(engine) });
