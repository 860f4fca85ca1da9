import { useDesk } from './desk';
import { keep } from './kept';
import { useUi } from './ui';

const KEY = 'screen';

/** A reload comes back to this window's own screen; a new window, to the last one shown in any. */
export function keepScreen(): void {
  const last = (JSON.parse(sessionStorage.getItem(KEY) ?? 'null') ?? useDesk.getState().kept[KEY]) as
    object | undefined;
  useUi.setState({ ...last });
  useUi.subscribe(({ section, selection, unitTab, siteTab, chosenRows, drawer }) => {
    const screen = { section, selection, unitTab, siteTab, chosenRows, drawer };
    if (JSON.stringify(screen) === sessionStorage.getItem(KEY)) return;
    sessionStorage.setItem(KEY, JSON.stringify(screen));
    keep(KEY, screen);
  });
}
