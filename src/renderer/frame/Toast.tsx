import { Snackbar } from '@mui/material';
import { use } from 'react';
import { Problems, RemedyContext } from '../parts/feedback';
import { useUi } from '../state/ui';

const TOAST_MS = 5000;

const close = () => useUi.setState({ toast: undefined });

export function Toast() {
  const toast = useUi((ui) => ui.toast);
  const told = use(RemedyContext).retell(toast?.messages ?? []);
  if (!toast || told.length === 0) return null;
  const isPast = told.every(({ code }) => code === 'remedy.interrupted');
  return (
    <Snackbar
      open
      autoHideDuration={toast.severity === 'success' || toast.severity === 'info' || isPast ? TOAST_MS : null}
      onClose={(_, reason) => reason === 'clickaway' || close()}
      anchorOrigin={{ vertical: 'bottom', horizontal: 'center' }}
      sx={{ width: 'max-content', maxWidth: 760, boxShadow: 4 }}
    >
      <div>
        <Problems problems={toast.messages} severity={toast.severity} onClose={close} />
      </div>
    </Snackbar>
  );
}
