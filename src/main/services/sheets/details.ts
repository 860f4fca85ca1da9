import { isDetailKey } from '@shared/config-file/headings';
import { DETAIL_KEYS, overlong, type SiteDetails } from '@shared/config-file/site';
import type { Message } from '@shared/i18n/message';
import { addressOf, inSheet, ownCells } from './sheet';
import type { Layout } from './tables';

/** Each cabinet's sheet may repeat the site's details, as long as they agree. */
export function readDetails(layouts: Layout[]): { details: SiteDetails; problems: Message[] } {
  const details: SiteDetails = {};
  const problems = layouts.flatMap(({ sheet, details: lines }) =>
    lines.flatMap((each): Message[] => {
      const cells = ownCells(each);
      const first = cells.find(({ text }) => isDetailKey(text))?.text ?? '';
      // Moving a column of the sheet may put the text before its key.
      const [{ text = '', flaw } = {}, surplus] = cells.toSpliced(
        cells.findIndex((cell) => cell.text === first),
        1,
      );
      const key = DETAIL_KEYS.find((detail) => first.toLowerCase() === `site.${detail}`);
      const line = each.row + 1;
      const at: Message = { code: 'file.atLine', params: { line }, at: inSheet(sheet) };
      if (!key || surplus || flaw === 'noResult') return [{ code: 'file.detailInTwoCells', at }];
      const struck = cells.find(({ look }) => look === 'struck');
      if (struck)
        return [
          { code: 'file.struckOut', params: { cell: addressOf(sheet, struck), value: struck.text }, at },
        ];
      if ((details[key] ?? text) !== text)
        return [{ code: 'file.keyTwice', params: { key: first, line }, at: inSheet(sheet) }];
      details[key] = text;
      return overlong({ [first]: text }).map((problem) => ({ ...problem, at }));
    }),
  );
  return { details, problems };
}
