import { alpha, styled } from '@mui/material';
import 'react-data-grid/lib/styles.css';
import { MONO } from '../theme';

/** A tint over the cell's own background, which a frozen cell needs to hide what scrolls beneath it. */
const tint = (colour: string, share: number) => `linear-gradient(${alpha(colour, share)} 0 0)`;

export const GridFrame = styled('div')(({ theme: { palette } }) => ({
  flex: 1,
  minHeight: 0,
  '.rdg': {
    height: '100%',
    border: 0,
    userSelect: 'none',
    accentColor: palette.primary.main,
    '--rdg-font-size': '13px',
    '--rdg-color': palette.text.primary,
    '--rdg-border-color': palette.divider,
    '--rdg-background-color': palette.background.paper,
    '--rdg-header-background-color': palette.background.default,
    '--rdg-row-hover-background-color': palette.background.paper,
    '--rdg-row-selected-background-color': palette.background.default,
    '--rdg-row-selected-hover-background-color': palette.background.default,
    '--rdg-selection-color': palette.primary.main,
    '--rdg-checkbox-focus-color': palette.primary.main,
  },
  '[type=checkbox]': { width: 15, height: 15 },
  '[role=columnheader]': {
    fontSize: 12,
    fontWeight: 600,
    lineHeight: 1.25,
    whiteSpace: 'normal',
    small: { display: 'block', fontSize: 11.5, fontWeight: 400, color: palette.text.secondary },
    code: { fontFamily: MONO },
  },
  '[data-key]': {
    display: 'flex',
    alignItems: 'center',
    gap: 5,
    '& > span, & > b': { overflow: 'hidden', textOverflow: 'ellipsis' },
    svg: { flexShrink: 0, marginLeft: 'auto', color: palette.error.main },
  },
  '[data-key=type]': { color: palette.text.secondary },
  '.held': { marginLeft: 'auto', fontWeight: 600, color: palette.warning.main },
  '.count': { flexShrink: 0, fontSize: 11.5, '& + svg': { marginLeft: 0 } },
  '[data-state=closed]': {
    backgroundImage: `repeating-linear-gradient(135deg, ${alpha(palette.divider, 0.7)} 0 1px, transparent 1px 7px)`,
  },
  '[data-state=differs]': { backgroundImage: tint(palette.warning.main, 0.12) },
  '[data-state=invalid]': { backgroundImage: tint(palette.error.main, 0.1), color: palette.error.main },
  '[data-selected]': { boxShadow: `inset 0 0 0 100px ${alpha(palette.primary.main, 0.13)}` },
  '.entry': {
    position: 'absolute',
    inset: 2,
    width: 'calc(100% - 4px)',
    padding: '0 6px',
    border: 0,
    outline: 0,
    font: 'inherit',
    color: palette.text.primary,
    background: palette.background.paper,
  },
  '.secret': { WebkitTextSecurity: 'disc' },
}));
