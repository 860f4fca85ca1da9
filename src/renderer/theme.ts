import { createTheme, type Theme } from '@mui/material';

export const MONO = "'JetBrains Mono Variable', ui-monospace, monospace";

const COLOURS = {
  light: {
    primary: '#0b6b5d',
    error: '#b3261e',
    warning: '#8a5200',
    info: '#1b5e9b',
    success: '#1d6b33',
    page: '#f2f4f3',
    paper: '#ffffff',
    line: '#d5dad8',
    text: '#17201e',
    muted: '#515c59',
  },
  dark: {
    primary: '#56d0b9',
    error: '#ff9a90',
    warning: '#f2b84b',
    info: '#8cc4f5',
    success: '#7fd694',
    page: '#111716',
    paper: '#1a2220',
    line: '#35413e',
    text: '#e6ecea',
    muted: '#a5b2ae',
  },
};

/** One for each channel, told apart with red-green blindness too. */
export const SERIES_COLOURS = {
  light: ['#0b6b5d', '#1b5e9b', '#9b4f96', '#a05a00', '#555555', '#00838f'],
  dark: ['#56d0b9', '#8cc4f5', '#e3a3de', '#f2b84b', '#cccccc', '#6fe3f0'],
};

export function themeFor(mode: 'light' | 'dark'): Theme {
  const colours = COLOURS[mode];
  const main = (name: keyof typeof colours) => ({
    main: colours[name],
    contrastText: mode === 'light' ? '#ffffff' : '#0c1211',
  });
  const focusRing = { outline: `2px solid ${colours.primary}`, outlineOffset: 1 };
  return createTheme({
    motion: { reducedMotion: 'system' },
    palette: {
      mode,
      primary: main('primary'),
      error: main('error'),
      warning: main('warning'),
      info: main('info'),
      success: main('success'),
      background: { default: colours.page, paper: colours.paper },
      text: { primary: colours.text, secondary: colours.muted },
      divider: colours.line,
    },
    shape: { borderRadius: 5 },
    typography: {
      fontFamily: "'Inter Variable', system-ui, sans-serif",
      h1: { fontSize: 19, fontWeight: 650, lineHeight: 1.3 },
      h2: { fontSize: 14, fontWeight: 650, lineHeight: 1.4 },
      h3: { fontSize: 13, fontWeight: 650, lineHeight: 1.4 },
      body1: { fontSize: 13 },
      body2: { fontSize: 13 },
      caption: { fontSize: 11.5, lineHeight: 1.35 },
      button: { fontSize: 13, fontWeight: 600, textTransform: 'none' },
    },
    components: {
      MuiCssBaseline: {
        styleOverrides: {
          body: { colorScheme: mode },
          'dd, [data-reading]': { fontVariantNumeric: 'tabular-nums' },
          '[tabindex="-1"]': { outline: 'none' },
        },
      },
      MuiButtonBase: {
        defaultProps: { disableRipple: true },
        styleOverrides: { root: { '&.Mui-focusVisible': focusRing } },
      },
      MuiButton: {
        defaultProps: { size: 'small', variant: 'outlined', disableElevation: true },
        styleOverrides: {
          root: {
            whiteSpace: 'nowrap',
            flexShrink: 0,
            // Fading in from the disabled grey would leave a usable button unreadable for a moment.
            transition: 'none',
            minHeight: 30,
            minWidth: 0,
            '& svg': { width: 15, height: 15 },
          },
        },
      },
      MuiIconButton: {
        defaultProps: { size: 'small' },
        styleOverrides: { root: { borderRadius: 5, '& svg': { width: 17, height: 17 } } },
      },
      MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' } } },
      MuiOutlinedInput: {
        defaultProps: { size: 'small' },
        styleOverrides: { root: { background: colours.paper }, input: { paddingBlock: 6, paddingLeft: 9 } },
      },
      MuiCheckbox: { defaultProps: { size: 'small' }, styleOverrides: { root: { padding: 4 } } },
      MuiFormControlLabel: { styleOverrides: { root: { marginLeft: -4, marginRight: 0, gap: 2 } } },
      MuiTabs: {
        defaultProps: { selectionFollowsFocus: false },
        styleOverrides: { root: { minHeight: 36 } },
      },
      MuiTab: {
        styleOverrides: {
          root: {
            minHeight: 36,
            minWidth: 0,
            padding: '6px 13px',
            '&.Mui-focusVisible': { outlineOffset: -3 },
          },
        },
      },
      MuiChip: {
        defaultProps: { size: 'small', variant: 'outlined' },
        styleOverrides: { root: { borderRadius: 4, height: 20, fontSize: 11.5, fontWeight: 600 } },
      },
      MuiAlert: {
        styleOverrides: {
          root: {
            padding: '1px 12px',
            alignItems: 'center',
            flexShrink: 0,
            boxShadow: `inset 0 0 0 1px ${mode === 'dark' ? colours.line : 'transparent'}`,
          },
          action: { paddingTop: 0, gap: 6, marginRight: 0 },
          message: { overflowWrap: 'anywhere' },
        },
      },
      MuiTableCell: {
        styleOverrides: {
          root: { padding: '5px 10px', borderColor: colours.line },
          head: {
            fontSize: 12,
            lineHeight: 1.4,
            fontWeight: 600,
            color: colours.muted,
            background: colours.paper,
          },
        },
      },
      MuiDialogTitle: {
        styleOverrides: { root: { fontSize: 16, fontWeight: 650, padding: '14px 20px 8px' } },
      },
      MuiMenuItem: { styleOverrides: { root: { minHeight: 32 } } },
    },
  });
}
