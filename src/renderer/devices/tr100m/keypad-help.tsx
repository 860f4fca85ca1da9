import { Alert } from '@mui/material';
import { useT } from '../../engine/engine';
import { Illustrated } from '../../parts/drawings';
import { Steps } from '../../parts/layout';
import { DisplayDrawing } from './DisplayDrawing';

export function Rs485KeypadHelp() {
  const t = useT();
  return (
    <Illustrated drawing={<DisplayDrawing code="rSA" value="1" />}>
      {t('help.rs485Intro')}
      <Steps items={[t('help.rs485Menu'), t('help.rs485Set')]} />
    </Illustrated>
  );
}

export function RestartHelp() {
  const t = useT();
  return <Alert severity="warning">{t('help.tr100mRestart')}</Alert>;
}
