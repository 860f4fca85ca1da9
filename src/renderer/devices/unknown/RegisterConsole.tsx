import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { floatOf, hexWord, toSigned, toUnsigned } from '@shared/bytes';
import { NO_VALUE } from '@shared/devices/describe';
import { refuse } from '@shared/failure';
import { useState } from 'react';
import { call, useT } from '../../engine/engine';
import { useAction } from '../../engine/hooks';
import { Problems } from '../../parts/feedback';
import { Select, TextInput } from '../../parts/inputs';
import { Card, FormRow, Hint, Mono } from '../../parts/layout';
import { PlainTable } from '../../parts/tables';
import { useKept } from '../../state/kept';
import { prepareWrite, ReviewDialog, type Prepare } from '../../write/ReviewPanel';

const FUNCTIONS = ['1', '2', '3', '4', '5', '6', '15', '16'] as const;
const MOST_WRITTEN = 123;

function wholeNumber(text: string, key: string, min: number, max: number): number {
  const value = /^(-?\d+|0x[\da-f]+)$/i.test(text.trim()) ? Number(text) : NaN;
  if (!(value >= min && value <= max))
    throw refuse('value.invalid', { key, value: text, allowed: `${min}..${max}` });
  return value;
}

export function RegisterConsole({ device: { id, target } }: { device: DeviceView }) {
  const t = useT();
  const [fn, setFn] = useKept<(typeof FUNCTIONS)[number]>(`console/${id}/function`, '3');
  const [form, setForm] = useKept(`console/${id}/request`, { first: '0', count: '8', values: '' });
  const [shown, setShown] = useState<{ first: number; values: number[]; areBits: boolean }>();
  const [prepare, setPrepare] = useState<Prepare>();
  const { run, busy, problems } = useAction();
  const field = (key: keyof typeof form) => ({
    value: form[key],
    onChange: (value: string) => setForm({ ...form, [key]: value }),
  });
  const code = Number(fn);
  const isRead = code <= 4;
  const areBits = [1, 2, 5, 15].includes(code);

  async function send() {
    const first = wholeNumber(form.first, t('console.first'), 0, 0xffff);
    if (isRead) {
      setShown(undefined);
      const count = wholeNumber(form.count, t('console.count'), 1, 125);
      return setShown({
        first,
        areBits,
        values: await call('console.read', { target, fn: code as 1 | 2 | 3 | 4, first, count }),
      });
    }
    const values = form.values
      .trim()
      .split(/[\s,;]+/)
      .map((text) => wholeNumber(text, t('console.values'), areBits ? 0 : -0x8000, areBits ? 1 : 0xffff));
    const most = Math.min(code <= 6 ? 1 : MOST_WRITTEN, 0x10000 - first);
    if (values.length > most) throw refuse('console.tooMany', { most });
    const settings = Object.fromEntries(
      values.map((value, index) =>
        areBits ? [`coil${first + index}`, value === 1] : [`register${first + index}`, toUnsigned(value)],
      ),
    );
    setPrepare(() => prepareWrite({ ...target, overrides: { blockWrites: code > 6 } }, settings, 'console'));
  }

  const float = (high: number | undefined, low: number | undefined) =>
    high === undefined || low === undefined || Number.isNaN(floatOf(high, low))
      ? NO_VALUE
      : t.number(Number(floatOf(high, low).toPrecision(7)));
  if (target.protocol === 'ziehl') return <Problems severity="info" problems={[{ code: 'console.ziehl' }]} />;
  return (
    <Card>
      <FormRow onSubmit={() => run(send)}>
        <Select
          label={t('console.function')}
          width={290}
          value={fn}
          onChange={setFn}
          options={FUNCTIONS.map((each) => [each, `${each}: ${t(`console.fn.${each}`)}`])}
        />
        <TextInput label={t('console.first')} width={110} {...field('first')} />
        {isRead ? (
          <TextInput label={t('console.count')} width={90} {...field('count')} />
        ) : (
          <TextInput label={t('console.values')} width={220} {...field('values')} />
        )}
        <Button type="submit" variant="contained" disabled={busy}>
          {t(isRead ? 'console.readButton' : 'review.open')}
        </Button>
      </FormRow>
      <Hint>{t('console.hint')}</Hint>
      <Problems problems={problems} />
      {shown && (
        <PlainTable
          label={t('console.values')}
          sx={{ '& td': { py: 0.25 } }}
          headings={[
            t('column.address'),
            t('console.value'),
            ...(shown.areBits
              ? []
              : [
                  t('database.hex'),
                  t('console.signed'),
                  t('console.floatHighFirst'),
                  t('console.floatLowFirst'),
                ]),
          ]}
          rows={shown.values.map((value, index) => {
            const next = shown.values[index + 1];
            const views = shown.areBits
              ? []
              : [hexWord(value), toSigned(value), float(value, next), float(next, value)];
            return [`${shown.first + index} (${hexWord(shown.first + index)})`, value, ...views].map(
              (cell, column) => <Mono key={column}>{cell}</Mono>,
            );
          })}
        />
      )}
      {prepare && (
        <ReviewDialog
          prepare={prepare}
          onResult={() => setShown(undefined)}
          onClose={() => setPrepare(undefined)}
        />
      )}
    </Card>
  );
}
