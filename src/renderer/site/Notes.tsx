import { Hint } from '../parts/layout';

/** A planned device's notes in one line, whole on hovering. */
export const Notes = ({ text }: { text: string | undefined }) =>
  text && (
    <Hint
      as="span"
      title={text}
      sx={{
        display: 'block',
        contain: 'inline-size',
        overflow: 'hidden',
        textOverflow: 'ellipsis',
        whiteSpace: 'nowrap',
      }}
    >
      {text}
    </Hint>
  );
