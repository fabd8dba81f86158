import type { LucideIcon } from 'lucide-react';
import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import { Button, type ButtonProps } from './button';

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon;
  /** The accessible name and the tooltip. */
  label: Phrase;
}

export function IconButton({ label, className = '', ...rest }: IconButtonProps) {
  const name = useWords()(label);
  return <Button variant="quiet" className={`icon-button ${className}`} aria-label={name} title={name} {...rest} />;
}
