import { formatChainage, parseChainage } from '../../profile/chainage-text';
import type { Stationing } from '../../profile/stationing';
import type { FieldProps } from './field';
import { TextField } from './text-field';

interface ChainageFieldProps extends FieldProps {
  /** Continuous chainage in metres; null shows an empty field. */
  value: number | null;
  stationing: Stationing;
  onCommit: (chainageM: number) => void;
}

export function ChainageField({ value, stationing, onCommit, ...field }: ChainageFieldProps) {
  return (
    <TextField
      {...field}
      isFigure
      unit={stationing.notation.style === 'metres' ? 'm' : undefined}
      value={value === null ? '' : formatChainage(value, stationing)}
      onCommit={(text) => onCommit(parseChainage(text, stationing))}
    />
  );
}
