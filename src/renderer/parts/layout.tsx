import { Box, Paper, styled, Typography, type SxProps } from '@mui/material';
import type { Fact } from '@shared/devices/describe';
import type { ReactNode } from 'react';
import { MONO } from '../theme';

export const Row = styled('div')({
  display: 'flex',
  alignItems: 'center',
  gap: 8,
  flexWrap: 'wrap',
  minWidth: 0,
});

export const Column = styled('div')({ display: 'flex', flexDirection: 'column', gap: 12, minWidth: 0 });

export const Spacer = styled('span')({ flex: 1 });

export const Mono = styled('span')({ fontFamily: MONO, fontSize: '0.94em', fontVariantLigatures: 'none' });

export const Hint = styled('div')(({ theme }) => ({
  ...theme.typography.caption,
  color: theme.palette.text.secondary,
}));

/** A row of inputs that Enter submits. */
export const FormRow = ({
  onSubmit,
  sx,
  children,
}: {
  onSubmit(): void;
  sx?: SxProps;
  children: ReactNode;
}) => (
  <Row
    as="form"
    sx={{ alignItems: 'end', ...sx }}
    onSubmit={(event) => {
      event.preventDefault();
      onSubmit();
    }}
  >
    {children}
  </Row>
);

/** The scrolling body of a screen. */
export const Page = ({ children, hidden }: { children: ReactNode; hidden?: boolean }) => (
  <Column
    tabIndex={0}
    sx={{
      display: hidden ? 'none' : undefined,
      flex: 1,
      minHeight: 0,
      overflow: 'auto',
      p: 2,
      outlineOffset: -2,
      '& > *': { flexShrink: 0 },
    }}
  >
    {children}
  </Column>
);

/** As many equal columns as fit. */
export const Tiles = ({ least, fill, children }: { least: number; fill?: boolean; children: ReactNode }) => (
  <Box
    sx={{
      display: 'grid',
      gap: 1.5,
      gridTemplateColumns: `repeat(${fill ? 'auto-fill' : 'auto-fit'}, minmax(min(${least}px, 100%), 1fr))`,
    }}
  >
    {children}
  </Box>
);

export function Card({
  title,
  actions,
  children,
  sx,
}: {
  title?: string;
  actions?: ReactNode;
  children: ReactNode;
  sx?: SxProps;
}) {
  return (
    <Paper
      component="section"
      aria-label={title}
      variant="outlined"
      sx={{ p: 1.5, display: 'flex', flexDirection: 'column', gap: 1, minWidth: 0, ...sx }}
    >
      {(title || actions) && (
        <Row>
          {title && <Typography variant="h2">{title}</Typography>}
          <Spacer />
          {actions}
        </Row>
      )}
      {children}
    </Paper>
  );
}

export const Facts = ({ facts }: { facts: (Fact | false | undefined)[] }) => (
  <Box
    component="dl"
    sx={{
      m: 0,
      display: 'grid',
      gridTemplateColumns: 'auto auto',
      columnGap: 2,
      rowGap: 0.4,
      alignContent: 'start',
    }}
  >
    {facts.map(
      (fact) =>
        fact && [
          <Typography key={fact[0]} component="dt" sx={{ color: 'text.secondary' }}>
            {fact[0]}
          </Typography>,
          <Typography key={`${fact[0]}:`} component="dd" sx={{ m: 0, textAlign: 'right', fontWeight: 550 }}>
            {fact[1]}
          </Typography>,
        ],
    )}
  </Box>
);

export const Steps = ({ items }: { items: string[] }) => (
  <Box component="ol" sx={{ m: 0, pl: 2.5, display: 'grid', gap: 0.5 }}>
    {items.map((item) => (
      <li key={item}>{item}</li>
    ))}
  </Box>
);
