import { PROFILE, VERIFICATION } from './pit-me/files';

/** The folders whose files only a device's type understands. */
export const TYPE_FOLDERS = { profiles: PROFILE, records: VERIFICATION };
