import { Button } from '@mui/material';
import { call, useT } from '../../engine/engine';
import { handOver, withChosenFile } from '../../engine/files';
import { notify } from '../../state/ui';

interface Props {
  run(work: () => Promise<unknown>): unknown;
  isEmpty: boolean;
  onImported(): void;
}

/** One file holds the range profiles and the learned settings. */
export function LibraryButtons({ run, isEmpty, onImported }: Props) {
  const t = useT();
  async function importLibrary() {
    const imported = await withChosenFile((upload) => call('profiles.import', { upload }));
    if (!imported) return;
    const { profiles: added, lessons, leftOut } = imported;
    notify(
      [
        { code: 'range.imported', params: { added } },
        ...(lessons > 0 ? [{ code: 'learn.imported', params: { lessons } } as const] : []),
        ...leftOut,
      ],
      leftOut.length > 0 ? 'warning' : undefined,
    );
    onImported();
  }
  return (
    <>
      <Button onClick={() => run(importLibrary)}>{t('form.import')}</Button>
      <Button disabled={isEmpty} onClick={() => run(() => call('profiles.export', {}).then(handOver))}>
        {t('form.export')}
      </Button>
    </>
  );
}
