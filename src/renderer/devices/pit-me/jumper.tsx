import { useT } from '../../engine/engine';
import { Illustrated, JumperDrawing } from '../../parts/drawings';
import { Hint, Steps } from '../../parts/layout';
import { notify } from '../../state/ui';
import type { Step } from '../../wizard/Wizard';

export const remindOfJumper = () => notify([{ code: 'pit.removeJumper' }], 'warning');

function JumperInstruction({ fitted }: { fitted: boolean }) {
  const t = useT();
  return (
    <Illustrated
      drawing={<JumperDrawing fitted={fitted} label={t(fitted ? 'jumper.fit' : 'jumper.remove')} />}
    >
      <Steps
        items={fitted ? [t('jumper.open'), t('jumper.place')] : [t('jumper.takeOff'), t('jumper.reconnect')]}
      />
      <Hint>{t('jumper.unreadable')}</Hint>
    </Illustrated>
  );
}

export const jumperStep = (fitted: boolean): Step => ({
  title: fitted ? 'jumper.fit' : 'jumper.remove',
  content: <JumperInstruction fitted={fitted} />,
});
