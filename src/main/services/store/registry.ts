import { LESSON, PROFILE, VERIFICATION } from './pit-me/files';

export { taughtFacts } from './pit-me/library';

/** The folders whose files only a device's type understands. */
export const TYPE_FOLDERS = { profiles: PROFILE, lessons: LESSON, records: VERIFICATION };
