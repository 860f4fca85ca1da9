import { test } from 'vitest';
import { killAndResume, momentsOf } from '../support/killed-write.js';

test.each(momentsOf('after'))('killed %s write %i: the next start reports it, and can %s it', killAndResume);
