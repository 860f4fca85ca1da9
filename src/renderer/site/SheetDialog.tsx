import { Button } from '@mui/material';
import { ENCODINGS, type FileInQuestion, type SheetChoices } from '@shared/api/sheets';
import type { OpenedSite } from '@shared/api/site';
import { Fragment, useState } from 'react';
import { call, useT } from '../engine/engine';
import { useAction, useLoad } from '../engine/hooks';
import { Modal, Problems } from '../parts/feedback';
import { asOptions, Check, Select } from '../parts/inputs';
import { Column, Hint, Row, Spacer } from '../parts/layout';
import { SheetTable } from './SheetTable';

const ACTIONS = { open: 'app.open', compare: 'sheet.compare', import: 'form.import' } as const;

/** Shows a file as it was understood, and opens it once the user has said what its unknown columns are. */
export function SheetDialog({ file, settle }: { file: FileInQuestion; settle(opened?: OpenedSite): void }) {
  const t = useT();
  const { fileId, name } = file;
  const [choices, setChoices] = useState(file.choices);
  const tried = useLoad(JSON.stringify(choices), async () =>
    choices === file.choices ? file : call('site.tryChoices', { fileId, choices }),
  );
  const { sheets, problems, notices, devices, encoding } = tried.data ?? file;
  const opening = useAction();
  const choose = ({ columns, sheets: ticks, ...rest }: SheetChoices) =>
    setChoices({
      ...choices,
      ...rest,
      columns: { ...choices.columns, ...columns },
      sheets: { ...choices.sheets, ...ticks },
    });
  const isReady = problems.length === 0 && !tried.loading && !tried.problems;

  return (
    <Modal wide="lg" title={t('sheet.title', { name })} onClose={opening.busy ? undefined : () => settle()}>
      <Row data-gives-way={file.purpose === 'open' || undefined}>
        <Hint sx={{ flex: 1 }}>{t('sheet.hint')}</Hint>
        {encoding && (
          <Select
            label={t('sheet.encoding')}
            value={encoding}
            options={asOptions(ENCODINGS)}
            onChange={(next) => choose({ encoding: next })}
          />
        )}
      </Row>
      <Column sx={{ maxHeight: '42vh', overflowY: 'auto', gap: 0.5 }}>
        {sheets.map(({ name: sheet, isRead, tables }) => (
          <Fragment key={sheet ?? ''}>
            {sheet !== undefined && sheets.length > 1 && (
              <Check
                label={t('file.atSheet', { sheet })}
                checked={choices.sheets?.[sheet] ?? isRead}
                onChange={(on) => choose({ sheets: { [sheet]: on } })}
              />
            )}
            {tables.map((table, index) => (
              <SheetTable
                key={index}
                table={table}
                label={`${sheet ?? name} ${index + 1}`}
                onChoose={(id, key) => choose({ columns: { [id.toLowerCase()]: key } })}
              />
            ))}
          </Fragment>
        ))}
      </Column>
      <Column sx={{ maxHeight: '24vh', overflowY: 'auto', gap: 0.5 }}>
        <Problems problems={opening.problems ?? tried.problems ?? problems} />
        <Problems severity="info" problems={notices} />
      </Column>
      <Row>
        {isReady && <Hint>{t('site.deviceCount', { devices })}</Hint>}
        <Spacer />
        <Button disabled={opening.busy} onClick={() => settle()}>
          {t('app.cancel')}
        </Button>
        <Button
          variant="contained"
          disabled={!isReady || opening.busy}
          onClick={() => opening.run(() => call('site.openAsChosen', { fileId, choices }).then(settle))}
        >
          {t(ACTIONS[file.purpose])}
        </Button>
      </Row>
    </Modal>
  );
}
