import { howOf } from '../../src/main/services/checks/assumption';
import { ASSUMPTIONS } from '../../src/main/services/checks/registry';
import { DEVICES } from '../../src/shared/devices/registry';

const MARKER = '<!-- `npm run docs` makes the rest from src/main/services/checks. -->';
const MEANS = { read: 'Read', write: 'Write', hands: 'Hands', word: 'Word' };

function tableOf(title, rows) {
  const lines = rows.map((row) => {
    const how = [`**${MEANS[row.by]}.**`, howOf(row)?.[0]].filter(Boolean).join(' ');
    return `| \`${row.id}\` | ${row.claim[0]} | ${how} |`;
  });
  return [`## ${title}`, '', '| Row | Assumption | Settled by |', '|---|---|---|', ...lines].join('\n');
}

/** The page with its written part kept, and its tables made anew. */
export function checklistPage(page) {
  const all = Object.values(ASSUMPTIONS).flat();
  const isShared = (row) => all.indexOf(row) !== all.lastIndexOf(row);
  const tables = [
    tableOf('The three Modbus types', [...new Set(all.filter(isShared))]),
    ...Object.entries(ASSUMPTIONS).map(([type, rows]) =>
      tableOf(
        DEVICES[type].name[0],
        rows.filter((row) => !isShared(row)),
      ),
    ),
  ];
  return `${[page.split(MARKER)[0] + MARKER, ...tables].join('\n\n')}\n`;
}
