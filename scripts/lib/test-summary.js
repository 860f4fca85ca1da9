import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const [MOST_FAILURES_SHOWN, MOST_LINES_OF_A_CAUSE] = [10, 8];

const reportAt = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

function vitestResults({ testResults = [] }) {
  return testResults.flatMap(({ name, status, message, assertionResults }) => {
    const tests = assertionResults.map((test) => ({
      name: `${basename(name)}: ${test.fullName}`,
      status: ['passed', 'failed'].includes(test.status) ? test.status : 'skipped',
      cause: test.failureMessages?.[0],
    }));
    // A file can fail with no test at fault: on an import, or in a hook.
    const failsByItself = status === 'failed' && !tests.some((test) => test.status === 'failed');
    return failsByItself ? [...tests, { name: basename(name), status, cause: message }] : tests;
  });
}

const PLAYWRIGHT_STATUSES = { expected: 'passed', unexpected: 'failed', flaky: 'flaky', skipped: 'skipped' };

function playwrightResults({ suites = [], specs = [] }) {
  const own = specs.flatMap(({ file, title, tests }) =>
    tests.map(({ projectName, status, results }) => ({
      name: `${file}: ${title} [${projectName}]`,
      status: PLAYWRIGHT_STATUSES[status],
      cause: results.find(({ error }) => error)?.error.message,
    })),
  );
  return [...own, ...suites.flatMap(playwrightResults)];
}

const withCause = ({ name, status, cause = '' }) => [
  `${status === 'flaky' ? 'Passed only when run again' : 'Failed'}: ${name}`,
  ...stripVTControlCharacters(cause)
    .split('\n')
    .filter((line) => line.trim() && !line.includes('node_modules'))
    .slice(0, MOST_LINES_OF_A_CAUSE)
    .map((line) => `    ${line.slice(0, 300)}`),
];

/** The closing lines of a run, from the reports in `folder`. They repeat each failure, since CI may keep only a log's end. */
export function summaryOf(folder, failedSteps) {
  const results = [
    ...['integration', 'unit'].flatMap((kind) => vitestResults(reportAt(join(folder, `${kind}.json`)))),
    ...playwrightResults(reportAt(join(folder, 'playwright.json'))),
  ];
  const [passed, failed, flaky, skipped] = ['passed', 'failed', 'flaky', 'skipped'].map((status) =>
    results.filter((result) => result.status === status),
  );
  return [
    ...[...failed, ...flaky].slice(0, MOST_FAILURES_SHOWN).flatMap(withCause),
    ...(failedSteps.length > 0 ? [`Failed steps: ${failedSteps.join(', ')}`] : []),
    `${passed.length + flaky.length} passed, ${Math.max(failed.length, failedSteps.length)} failed, ${skipped.length} skipped`,
  ];
}
