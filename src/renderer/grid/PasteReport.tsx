import { Alert, Box, Button } from '@mui/material';
import { useT } from '../engine/engine';
import { undo } from '../state/site';
import { MISFIT_KINDS, type Pasted } from './paste';

const MOST_LISTED = 100;

export function PasteReport({ pasted, onClose }: { pasted: Pasted; onClose(): void }) {
  const t = useT();
  const { by, changes, counts, misfits } = pasted;
  const leftOut = MISFIT_KINDS.flatMap((kind) => {
    const cells = misfits.reduce((sum, misfit) => sum + (misfit.kind === kind ? misfit.cells : 0), 0);
    return cells > 0 ? `${t(`paste.kind.${kind}`)} ${cells}` : [];
  });
  const summary = [
    t('paste.set', { cells: counts.set }),
    counts.cleared > 0 && t('paste.cleared', { cells: counts.cleared }),
    counts.same > 0 && t('paste.same', { cells: counts.same }),
    by !== 'position' && t(`paste.by.${by}`),
  ];
  return (
    <Alert
      square
      severity={misfits.length > 0 ? 'warning' : 'success'}
      sx={{ '& .MuiAlert-message': { flex: 1 } }}
      action={
        <>
          {changes.size > 0 && (
            <Button color="inherit" onClick={undo}>
              {t('paste.undo')}
            </Button>
          )}
          <Button color="inherit" variant="text" onClick={onClose}>
            {t('app.close')}
          </Button>
        </>
      }
    >
      {summary.filter(Boolean).join(' ')}{' '}
      {leftOut.length > 0 && <b>{t('paste.leftOut', { kinds: leftOut.join(', ') })}</b>}
      {misfits.length > 0 && (
        <Box tabIndex={0} sx={{ maxHeight: 78, overflow: 'auto', mt: 0.5 }}>
          {misfits.slice(0, MOST_LISTED).map(({ message }, index) => (
            <div key={index}>{t.message(message)}</div>
          ))}
          {misfits.length > MOST_LISTED && t('app.andMore', { more: misfits.length - MOST_LISTED })}
        </Box>
      )}
    </Alert>
  );
}
