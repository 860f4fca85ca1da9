import type { PlanRow } from '@shared/api/desk';
import { checkedRow } from '@shared/desk/open-site';
import { NO_VALUE } from '@shared/devices/describe';
import { TriangleAlert } from 'lucide-react';
import { createContext, use } from 'react';
import { Cell, SELECT_COLUMN_KEY, type CellRendererProps } from 'react-data-grid';
import { useT } from '../engine/engine';
import { CellEditor } from './CellEditor';
import { cellText, specOf, takesEntry, valueText } from './cells';
import { useGrid } from './grid-state';
import { describeHeld, marksOf, type Marks } from './marks';

export const MarksContext = createContext<Marks>({ values: new Map(), clashes: new Map() });

/** Absent while only the focused cell is selected, so that moving about draws no other. */
export const SelectionContext = createContext<{ ids: Set<string>; keys: string[] } | undefined>(undefined);

/** A cell's frame, which says what state it is in. */
export function PlanCell(props: CellRendererProps<PlanRow, unknown>) {
  const t = useT();
  const [marks, selection] = [use(MarksContext), use(SelectionContext)];
  const { row, column } = props;
  const { key } = column;
  if (key === SELECT_COLUMN_KEY) return <Cell {...props} className="tick" aria-readonly={undefined} />;
  const { problem, differs, held } = marksOf(marks, row, key);
  const isOpen = takesEntry(row, key);
  const state = problem ? 'invalid' : differs ? 'differs' : isOpen || key === 'type' ? undefined : 'closed';
  return (
    <Cell
      {...props}
      data-id={row.id}
      data-key={key}
      data-state={state}
      data-selected={(selection?.ids.has(row.id) && selection.keys.includes(key)) || undefined}
      aria-readonly={!isOpen || undefined}
      aria-invalid={problem && true}
      title={problem ? t.message(problem) : differs ? describeHeld(t, row, key, held) : undefined}
    />
  );
}

/** Beside the name, which stays in sight when the marked cells do not. */
function RowSummary({ row }: { row: PlanRow }) {
  const differing = use(MarksContext).values.get(row.id)?.differing.length ?? 0;
  return (
    <>
      {differing > 0 && <b className="held count">≠ {differing}</b>}
      {checkedRow(row).problems.length > 0 && <TriangleAlert size={13} aria-hidden />}
    </>
  );
}

export function CellContent({ row, column }: { row: PlanRow; column: string }) {
  const t = useT();
  const { problem, differs, held } = marksOf(use(MarksContext), row, column);
  const isEditing = useGrid(({ editing }) => editing?.id === row.id && editing.key === column);
  if (isEditing) return <CellEditor row={row} column={column} />;
  const text = cellText(t, row, column);
  if (!problem && !differs && column !== 'name') return text && <span>{text}</span>;
  return (
    <>
      <span>{text}</span>
      {differs && <b className="held">≠ {valueText(t, specOf(row, column), held) || NO_VALUE}</b>}
      {column === 'name' ? <RowSummary row={row} /> : problem && <TriangleAlert size={13} aria-hidden />}
    </>
  );
}
