import { Check } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { Fragment } from 'react';
import type { Phrase } from '../../profile/phrase';
import type { Action } from '../action';
import { useWords } from '../use-words';
import { formatKeys } from './keys';

/** `checked` makes an action a choice with a tick; `detail` stands at its right. */
export type MenuItem = (Action & { checked?: boolean; detail?: string }) | { heading: Phrase } | 'separator';

interface MenuItemsProps {
  items: readonly MenuItem[] | (() => readonly MenuItem[]);
  onChoose: (action: Action) => void;
}

export function MenuItems({ items, onChoose }: MenuItemsProps) {
  const words = useWords();

  function render(item: MenuItem) {
    if (item === 'separator') return <DropdownMenu.Separator className="menu-separator" />;
    if ('heading' in item) {
      return <DropdownMenu.Label className="menu-heading hint">{words(item.heading)}</DropdownMenu.Label>;
    }
    const detail = item.detail ?? (item.keys?.[0] && formatKeys(item.keys[0]));
    return (
      <DropdownMenu.Item
        className="menu-item"
        disabled={item.isAvailable?.() === false}
        onSelect={() => onChoose(item)}
        {...(item.checked !== undefined && { role: 'menuitemcheckbox', 'aria-checked': item.checked })}
      >
        {item.checked && <Check className="menu-tick" size={14} aria-hidden />}
        {words(item.label)}
        {detail && <span className="hint">{detail}</span>}
      </DropdownMenu.Item>
    );
  }

  return (typeof items === 'function' ? items() : items).map((item, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: items have no identity but their place
    <Fragment key={index}>{render(item)}</Fragment>
  ));
}
