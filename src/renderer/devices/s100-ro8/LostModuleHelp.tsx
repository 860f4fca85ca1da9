import { Button } from '@mui/material';
import { DEVICES } from '@shared/devices/registry';
import { factoryAddressOf } from '@shared/devices/s100-ro8';
import { useState } from 'react';
import { useT } from '../../engine/engine';
import { useAction } from '../../engine/hooks';
import { Problems } from '../../parts/feedback';
import { TextInput } from '../../parts/inputs';
import { Row, Steps } from '../../parts/layout';
import { openDevice } from '../../state/navigation';

export function LostModuleHelp({ port }: { port: string }) {
  const t = useT();
  const [serial, setSerial] = useState('');
  const { run, problems } = useAction();
  const address = factoryAddressOf(serial);
  return (
    <>
      <Steps items={[t('lost.factory'), t('lost.button')]} />
      <Row sx={{ alignItems: 'end' }}>
        <TextInput label={t('identity.serialNumber')} value={serial} onChange={setSerial} />
        {address !== undefined && (
          <Button
            onClick={() =>
              run(() => openDevice({ ...DEVICES['s100-ro8'].factory, type: 's100-ro8', port, address }))
            }
          >
            {t('lost.openAt', { address })}
          </Button>
        )}
      </Row>
      {serial.trim().length > 1 && address === undefined && (
        <Problems severity="warning" problems={[{ code: 's100.badSerial', params: { value: serial } }]} />
      )}
      <Problems problems={problems} />
    </>
  );
}
