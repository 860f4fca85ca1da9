import type { DeviceView } from '@shared/api/workspace';
import { outputLabel } from '@shared/devices/s100-ro8/settings';
import { useState } from 'react';
import { useT } from '../../engine/engine';
import { useAction } from '../../engine/hooks';
import { useAge } from '../../live/use-age';
import { Mark, Problems } from '../../parts/feedback';
import { Check } from '../../parts/inputs';
import { Column, Hint, Row, Spacer } from '../../parts/layout';
import { SwitchBank } from '../../parts/SwitchBank';
import { onlyFor, prepareWrite } from '../../write/ReviewPanel';
import { commitNow } from '../../write/write-now';

export function OutputPanel({ device }: { device: DeviceView }) {
  const t = useT();
  const { id, target, live } = device;
  const { fresh } = useAge(device);
  const [armed, setArmed] = useState(false);
  const [proof, setProof] = useState<string>();
  const { run, busy, problems } = useAction();
  if (live?.type !== 's100-ro8') return null;

  async function toggle(index: number, on: boolean) {
    setProof(undefined);
    if (!(await commitNow(onlyFor(id, prepareWrite(target, { [`output${index + 1}`]: on }, 'action')))))
      return;
    setProof(
      t('outputs.readBack', { output: outputLabel(index + 1), state: t(on ? 'value.on' : 'value.off') }),
    );
  }
  return (
    <Column sx={{ gap: 1 }}>
      <SwitchBank
        enabled={armed && fresh}
        switches={live.outputs.map((on, index) => ({ label: t.text(outputLabel(index + 1)), on }))}
        onSwitch={(index, on) => busy || run(() => toggle(index, on))}
      />
      <Row>
        <Check label={t('outputs.arm')} checked={armed} onChange={setArmed} />
        <Spacer />
        <Hint role="status">{busy ? t('review.writing') : proof && <Mark tone="good">{proof}</Mark>}</Hint>
      </Row>
      <Problems problems={problems} />
    </Column>
  );
}
