import { Typography } from '@mui/material';
import { formatValue } from '@shared/devices/format-value';
import { LEARNABLE } from '@shared/devices/pit-me/learnable';
import { describePlace, lessonId, valuesOf, type Lesson } from '@shared/devices/pit-me/lesson';
import type { Translator } from '@shared/i18n/translator';
import { DEMO_PORT } from '@shared/port';
import { Trash2 } from 'lucide-react';
import { call, useT } from '../../engine/engine';
import { useAction, useQuery } from '../../engine/hooks';
import { Problems, VirtualMark } from '../../parts/feedback';
import { IconAction } from '../../parts/inputs';
import { Hint, Row, Spacer } from '../../parts/layout';
import { PlainTable } from '../../parts/tables';
import { ask } from '../../state/ui';
import { LibraryButtons } from './LibraryButtons';

export const describeValues = (t: Translator, lesson: Lesson): string =>
  valuesOf(lesson)
    .map((value) => formatValue(t, LEARNABLE[lesson.key], value))
    .join('; ');

export function LessonLibrary() {
  const t = useT();
  const { data: lessons = [], reload, problems: unlisted } = useQuery('lessons.list', {});
  const { run, problems } = useAction();

  async function forget(lesson: Lesson) {
    const messages = [{ code: 'learn.forgetText', params: { key: LEARNABLE[lesson.key].label } } as const];
    if (await ask({ title: 'learn.forget', messages, yes: 'learn.forget' }))
      await call('lessons.forget', { id: lessonId(lesson) }).then(reload);
  }

  return (
    <>
      <Row>
        <Typography variant="h3">{t('learn.library')}</Typography>
        <Spacer />
        <LibraryButtons run={run} isEmpty={lessons.length === 0} onImported={reload} />
      </Row>
      {lessons.length === 0 ? (
        <Hint>{t('learn.none')}</Hint>
      ) : (
        <PlainTable
          label={t('learn.library')}
          sx={{ '& td': { py: 0.1 } }}
          headings={[t('learn.choose'), t('learn.holdsFor'), t('learn.bits'), t('learn.values'), '', '']}
          rows={lessons.map((lesson) => [
            t.text(LEARNABLE[lesson.key].label),
            `${t(`pit.model.${lesson.model}`)}, ${lesson.modificationCode}`,
            describePlace(lesson),
            describeValues(t, lesson),
            <VirtualMark key="virtual" port={lesson.virtual ? DEMO_PORT : ''} />,
            <IconAction
              key="forget"
              label={`${t('learn.forget')}: ${t.text(LEARNABLE[lesson.key].label)}`}
              onClick={() => run(() => forget(lesson))}
            >
              <Trash2 />
            </IconAction>,
          ])}
        />
      )}
      <Problems problems={problems ?? unlisted} />
    </>
  );
}
