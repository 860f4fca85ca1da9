import { Box, Table, TableBody, TableCell, TableHead, TableRow, type SxProps } from '@mui/material';
import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, useEffect, useRef, type ReactNode } from 'react';

const Head = ({ headings }: { headings: ReactNode[] }) => (
  <TableHead>
    <TableRow>
      {headings.map((heading, index) => (
        <TableCell key={index} component={heading ? 'th' : 'td'}>
          {heading}
        </TableCell>
      ))}
    </TableRow>
  </TableHead>
);

const cellsOf = (cells: ReactNode[]) => cells.map((cell, index) => <TableCell key={index}>{cell}</TableCell>);

export const PlainTable = ({
  label,
  headings,
  rows,
  keys,
  sx,
}: {
  label: string;
  headings: ReactNode[];
  rows: ReactNode[][];
  /** For rows that change places. */
  keys?: string[];
  sx?: SxProps;
}) => (
  <Table aria-label={label} size="small" sx={sx}>
    <Head headings={headings} />
    <TableBody>
      {rows.map((cells, index) => (
        <TableRow key={keys?.[index] ?? index}>{cellsOf(cells)}</TableRow>
      ))}
    </TableBody>
  </Table>
);

interface LongTableProps {
  label: string;
  columns: [heading: ReactNode, width?: number | string][];
  count: number;
  rowHeight: number;
  cells(index: number): ReactNode[];
  isSelected?(index: number): boolean;
  onRowClick?(index: number): void;
  /** Scrolls to the last row whenever this changes. */
  follow?: number;
  /** Scrolls this row into view whenever it changes. */
  reveal?: number;
  sx?: SxProps;
}

/** Scrolling draws only the rows that come into view, and leaves the others as they are. */
const Cells = memo(function Cells({ cells, index }: Pick<LongTableProps, 'cells'> & { index: number }) {
  return cellsOf(cells(index));
});

/** Draws only the rows in view, so that its length costs nothing. */
export function LongTable({
  label,
  columns,
  count,
  rowHeight,
  cells,
  isSelected,
  onRowClick,
  follow,
  reveal,
  sx,
}: LongTableProps) {
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the warning is for the React Compiler, which is not in use
  const list = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 6,
    paddingEnd: 30,
  });
  useEffect(() => {
    if (follow !== undefined)
      requestAnimationFrame(() => list.scrollToIndex(list.options.count - 1, { align: 'start' }));
  }, [list, follow]);
  useEffect(() => {
    if (reveal !== undefined) requestAnimationFrame(() => list.scrollToIndex(reveal, { align: 'center' }));
  }, [list, reveal]);
  const items = list.getVirtualItems();
  const gap = (height: number) => height > 0 && <tr aria-hidden style={{ height }} />;

  return (
    <Box
      ref={scroller}
      role="region"
      aria-label={label}
      tabIndex={0}
      sx={{
        flex: 1,
        minHeight: 0,
        overflow: 'auto',
        overflowAnchor: 'none',
        bgcolor: 'background.paper',
        outlineOffset: -2,
        ...sx,
      }}
    >
      <Table
        stickyHeader
        size="small"
        aria-rowcount={count + 1}
        sx={{ tableLayout: 'fixed', '& td': { overflowWrap: 'anywhere' } }}
      >
        <colgroup>
          {columns.map(([, width], index) => (
            <col key={index} style={{ width }} />
          ))}
        </colgroup>
        <Head headings={columns.map(([heading]) => heading)} />
        <TableBody>
          {gap(items[0]?.start ?? 0)}
          {items.map(({ index }) => (
            <TableRow
              key={index}
              data-index={index}
              aria-rowindex={index + 2}
              ref={list.measureElement}
              hover={Boolean(onRowClick)}
              selected={isSelected?.(index)}
              onClick={() => onRowClick?.(index)}
            >
              <Cells cells={cells} index={index} />
            </TableRow>
          ))}
          {gap(list.getTotalSize() - 30 - (items.at(-1)?.end ?? 0))}
        </TableBody>
      </Table>
    </Box>
  );
}
