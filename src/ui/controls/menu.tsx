import { ChevronDown, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { useRef } from 'react';
import type { Phrase } from '../../profile/phrase';
import type { Action } from '../action';
import { useWords } from '../use-words';
import { Button, type ButtonProps } from './button';
import { IconButton } from './icon-button';
import { type MenuItem, MenuItems } from './menu-items';
import './floating.css';

export type { MenuItem };

interface MenuProps extends Pick<ButtonProps, 'variant' | 'className' | 'disabled'> {
  /** The button's name, and its text unless `text` or `iconOnly` is given. */
  label: Phrase;
  text?: string;
  icon?: LucideIcon;
  iconOnly?: boolean;
  /** A function is called each time the menu opens. */
  items: readonly MenuItem[] | (() => readonly MenuItem[]);
}

/** Not modal, because Radix's scroll lock injects a style that the content security policy refuses. */
export function Menu({ label, text, icon, iconOnly, items, variant = 'quiet', ...button }: MenuProps) {
  const name = useWords()(label);
  const trigger = useRef<HTMLButtonElement>(null);
  function choose(action: Action) {
    // A dialog that the action opens then gives the focus back to the button, not to a removed item.
    trigger.current?.focus();
    action.run();
  }
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger ref={trigger} asChild>
        {iconOnly ? (
          <IconButton icon={icon ?? ChevronDown} label={label} variant={variant} {...button} />
        ) : (
          <Button icon={icon} variant={variant} aria-label={text && `${name}: ${text}`} title={text} {...button}>
            <span className="menu-label">{text ?? name}</span>
            <ChevronDown size={13} aria-hidden />
          </Button>
        )}
      </DropdownMenu.Trigger>
      <DropdownMenu.Content className="floating menu" align="start" sideOffset={4} collisionPadding={8} loop>
        <MenuItems items={items} onChoose={choose} />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
