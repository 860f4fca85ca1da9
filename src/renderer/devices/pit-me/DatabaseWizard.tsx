import { Box } from '@mui/material';
import { fromHex, toHex } from '@shared/bytes';
import { describeLabel, describeValue } from '@shared/devices/describe';
import type { Cells } from '@shared/devices/image';
import { pitMeCodec } from '@shared/devices/pit-me/codec';
import { BYTE, DATABASE_LENGTH, PRIVILEGED_BYTES } from '@shared/devices/pit-me/database';
import { sequence } from '@shared/numbers';

import { useT } from '../../engine/engine';
import { useLoad, useQuery } from '../../engine/hooks';
import { Mark, Problems } from '../../parts/feedback';
import { Check, Select, TextInput } from '../../parts/inputs';
import { Hint, Mono, Row, Spacer } from '../../parts/layout';
import { PlainTable } from '../../parts/tables';
import { useEntry } from '../../wizard/entries';
import { ReadProblems } from '../../wizard/form-step';
import { Wizard, type WizardProps } from '../../wizard/Wizard';
import { onlyFor, prepareWrite } from '../../write/ReviewPanel';
import { useImageSources } from './image-sources';

const RESERVED_FROM = 39;
const STARTS: [string, number][] = [...Object.entries(BYTE), ['reserved', RESERVED_FROM]];
const FIELDS = STARTS.map(([key, first], index) => ({
  key,
  bytes: sequence(first, (STARTS[index + 1]?.[1] ?? DATABASE_LENGTH + 1) - 1),
}));

const valuesOf = (cells: Cells, bytes: number[]) => bytes.map((byte) => cells[byte] ?? 0);

export function DatabaseWizard({ device, ...wizard }: WizardProps) {
  const t = useT();
  const read = useQuery('device.read', { target: device.target });
  const sources = useImageSources(device, false);
  const [sourceId, setSourceId] = useEntry('compareWith', '');
  const source = sources.find(({ id }) => id === sourceId);
  const other = useLoad(source?.id ?? '', async () => source?.load());
  const [editing, setEditing] = useEntry('editing', false);
  const [typed, setTyped] = useEntry<Record<string, string>>('bytes', {});
  const image = read.data?.image;
  const reference = sourceId && !other.loading && !other.problems ? other.data?.cells : undefined;

  const isValid = ({ key, bytes }: (typeof FIELDS)[number]) =>
    new RegExp(`^[0-9a-f]{${2 * bytes.length}}$`, 'i').test(
      typed[key]?.replace(/\s/g, '') ?? '00'.repeat(bytes.length),
    );
  const edits = FIELDS.flatMap(({ key, bytes }) =>
    Array.from(
      fromHex(typed[key]?.replace(/\s/g, '') ?? ''),
      (value, index) => [bytes[index] ?? 0, value] as const,
    ),
  ).filter(([byte, value]) => image?.cells[byte] !== value);
  const { settings = {} } = image ? pitMeCodec.decode(image) : {};

  const rows = FIELDS.map((field) => {
    const { key, bytes } = field;
    const label =
      key === 'linearisation' || key === 'reserved'
        ? t(`database.field.${key}`)
        : describeLabel(t, 'pit-me', key);
    const hex = toHex(valuesOf(image?.cells ?? {}, bytes));
    const differing = reference ? bytes.filter((byte) => reference[byte] !== image?.cells[byte]) : [];
    const bits =
      differing.length === 1
        ? ` (${t('database.bits', {
            bits: sequence(0, 7)
              .filter(
                (bit) =>
                  (((reference?.[differing[0] ?? 0] ?? 0) ^ (image?.cells[differing[0] ?? 0] ?? 0)) >> bit) &
                  1,
              )
              .join(', '),
          })})`
        : '';
    return [
      <Box key="bytes" sx={{ whiteSpace: 'nowrap' }}>
        {bytes.length > 1 ? `${bytes[0]}-${bytes.at(-1)}` : bytes[0]}
      </Box>,
      label,
      PRIVILEGED_BYTES.includes(bytes[0] ?? 0) ? 'S1' : '',
      key in settings ? describeValue(t, 'pit-me', key, settings[key]) : '',
      editing ? (
        <TextInput
          key="hex"
          bare
          label={label}
          width={bytes.length > 2 ? 200 : 80}
          error={!isValid(field)}
          value={typed[key] ?? hex}
          onChange={(text) => setTyped({ ...typed, [key]: text })}
        />
      ) : (
        <Mono key="hex">{hex}</Mono>
      ),
      ...(reference
        ? [
            differing.length > 0 ? (
              <Mark key="other" tone="warn">
                <span>
                  <Mono>{toHex(valuesOf(reference, bytes))}</Mono>
                  {bits}
                </span>
              </Mark>
            ) : (
              t('database.same')
            ),
          ]
        : []),
    ];
  });

  const content = (
    <>
      <Hint>
        {t('pit.unplacedSettings')} {t('database.how')}
      </Hint>
      <Row sx={{ alignItems: 'end' }}>
        <Select
          label={t('compare.with')}
          width={420}
          value={source?.id ?? ''}
          onChange={setSourceId}
          options={[['', t('value.none')], ...sources.map(({ id, label }) => [id, label] as const)]}
        />
        <Spacer />
        <Check label={t('database.edit')} checked={editing} onChange={setEditing} />
      </Row>
      <ReadProblems read={read} />
      <Problems problems={other.problems} />
      {image && (
        <PlainTable
          label={wizard.title}
          sx={{ '& td': { py: 0.2 } }}
          headings={[
            t('database.bytes'),
            t('traffic.meaning'),
            t('database.jumper'),
            t('console.value'),
            t('database.hex'),
            ...(reference ? [t('database.other')] : []),
          ]}
          rows={rows}
        />
      )}
    </>
  );
  const write = onlyFor(
    device.id,
    prepareWrite(
      device.target,
      Object.fromEntries(edits.map(([byte, value]) => [`byte${byte}`, value])),
      'edit',
    ),
  );
  return (
    <Wizard
      {...wizard}
      cancelsUnasked={Object.keys(typed).length === 0}
      steps={[
        { title: 'database.bytes', content, ready: !editing || (edits.length > 0 && FIELDS.every(isValid)) },
        ...(editing ? [{ title: 'review.title', write } as const] : []),
      ]}
    />
  );
}
