import { Popover as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import './floating.css';

interface PopoverProps extends Pick<Radix.PopoverProps, 'open' | 'onOpenChange'> {
  label: Phrase;
  /** A `Button` or an `IconButton`. */
  trigger: ReactElement;
  width?: number;
  children: ReactNode;
}

/** A field commits on blur, which removing it would skip. */
function leaveField(): void {
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
}

export function Popover({ label, trigger, width = 280, children, ...state }: PopoverProps) {
  return (
    <Radix.Root {...state}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Content
        className="floating popover stack"
        style={{ width }}
        aria-label={useWords()(label)}
        sideOffset={4}
        collisionPadding={8}
        onPointerDownOutside={leaveField}
      >
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
