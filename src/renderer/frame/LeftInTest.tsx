import { Button } from '@mui/material';
import type { WayBack } from '@shared/api/jobs';
import { describeLabel, describeTarget, describeValue } from '@shared/devices/describe';
import type { Message } from '@shared/i18n/message';
import { call, useT } from '../engine/engine';
import { Problems } from '../parts/feedback';
import { ask, inBackground } from '../state/ui';

export function LeftInTest({
  wayBack: { id, time, target, name, settings },
  onUndo,
}: {
  wayBack: WayBack;
  onUndo(): void;
}) {
  const t = useT();
  const left: Message = {
    code: 'banner.leftInTest',
    params: { device: describeTarget(t, target, name), time: t.dateTime(time) },
  };

  async function dismiss() {
    const values = Object.entries(settings).map(
      ([key, value]) => `${describeLabel(t, target.type, key)}: ${describeValue(t, target.type, key, value)}`,
    );
    const messages: Message[] = [
      left,
      { code: 'banner.forgetTestText', params: { values: values.join('; ') } },
    ];
    if (await ask({ title: 'banner.forgetTestTitle', messages, yes: 'banner.forgetTest', dangerous: true }))
      await call('wayBack.dismiss', { id });
  }

  return (
    <Problems
      problems={[left]}
      action={
        <>
          <Button color="error" variant="contained" onClick={onUndo}>
            {t('banner.undoTest')}
          </Button>
          <Button color="inherit" variant="text" onClick={() => inBackground(dismiss())}>
            {t('banner.dismiss')}
          </Button>
        </>
      }
    />
  );
}
