import { Box, Paper, Popper } from '@mui/material';
import type { PlanRow } from '@shared/api/desk';
import { LONGEST_NAME } from '@shared/config-file/site';
import { useEffect, useEffectEvent, useId, useLayoutEffect, useState, type KeyboardEvent } from 'react';
import { useT } from '../engine/engine';
import { cellText, specOf } from './cells';
import { choiceMeant, choicesOf } from './choices';
import { columnLabel } from './columns';
import { dropEditing, finishEditing, useGrid } from './grid-state';

/** After these the grid moves on. */
const MOVING_KEYS = ['Enter', 'Tab', 'ArrowUp', 'ArrowDown'];

const OPTION = {
  px: 1,
  py: 0.4,
  cursor: 'pointer',
  '&:hover': { bgcolor: 'action.hover' },
  '&[aria-selected=true]': { bgcolor: 'primary.main', color: 'primary.contrastText' },
};

const type = (text: string) =>
  useGrid.setState(({ editing }) => ({ editing: editing && { ...editing, text } }));

/** The grid's own editors go by position, so a row added in another window would send the entry to its neighbour. */
export function CellEditor({ row, column }: { row: PlanRow; column: string }) {
  const t = useT();
  const listId = useId();
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const spec = specOf(row, column);
  const isSecret = spec?.kind === 'password';
  const text = useGrid(({ editing }) => editing?.text) ?? (isSecret ? '' : cellText(t, row, column));
  const choices = choicesOf(t, spec);
  const chosen = choices.indexOf(choiceMeant(t, spec, text) ?? '');
  const finish = () => finishEditing((typed) => choiceMeant(t, spec, typed) ?? typed);

  useLayoutEffect(() => {
    input?.focus();
    input?.setSelectionRange(LONGEST_NAME, LONGEST_NAME);
  }, [input]);
  // A shortcut can leave the screen without taking the focus from here first.
  const finishIfLeft = useEffectEvent((grid: Element) => grid.isConnected || finish());
  useEffect(() => {
    const grid = input?.closest('[role=grid]');
    return () => void (grid && finishIfLeft(grid));
  }, [input]);

  function close(end: () => void) {
    end();
    input?.parentElement?.focus();
  }
  function onKeyDown(event: KeyboardEvent) {
    const { key, code, ctrlKey, metaKey } = event;
    const step = { ArrowUp: -1, ArrowDown: 1 }[key];
    if (step && choices.length > 0) {
      event.preventDefault();
      type(choices.at((Math.max(chosen, -Math.max(0, step)) + step) % choices.length) ?? '');
    } else if (MOVING_KEYS.includes(key) || (code === 'KeyS' && (ctrlKey || metaKey))) return close(finish);
    else if (key === 'Escape') close(dropEditing);
    if (!event.altKey) event.stopPropagation();
  }
  const list = choices.length > 0 && {
    role: 'combobox',
    'aria-expanded': true,
    'aria-controls': listId,
    'aria-activedescendant': chosen < 0 ? undefined : `${listId}-${chosen}`,
  };

  return (
    <>
      <input
        {...list}
        ref={setInput}
        className={isSecret ? 'entry secret' : 'entry'}
        aria-label={columnLabel(t, row, column)}
        autoComplete="off"
        spellCheck={false}
        maxLength={LONGEST_NAME}
        value={text}
        onChange={(event) => type(event.target.value)}
        onKeyDown={onKeyDown}
        // Looking at another window leaves the focus here, and the entry half typed.
        onBlur={({ target }) => document.activeElement === target || finish()}
      />
      {list && input && (
        <Popper open anchorEl={input} placement="bottom-start" role="presentation" sx={{ zIndex: 'modal' }}>
          <Paper
            id={listId}
            role="listbox"
            aria-label={columnLabel(t, row, column)}
            elevation={4}
            sx={{ minWidth: input.offsetWidth, py: 0.5 }}
            onMouseDown={(event) => {
              event.preventDefault();
              event.stopPropagation();
            }}
          >
            {choices.map((choice, index) => (
              <Box
                key={choice}
                id={`${listId}-${index}`}
                role="option"
                aria-selected={index === chosen}
                sx={OPTION}
                onClick={() => {
                  type(choice);
                  close(finish);
                }}
              >
                {choice}
              </Box>
            ))}
          </Paper>
        </Popper>
      )}
    </>
  );
}
