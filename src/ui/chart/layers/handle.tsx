import { type PointerEvent, type ReactNode, useEffect, useRef } from 'react';
import { type Selection, select } from '../../../store/view';
import type { Pixel } from '../scene/scene';

interface HandleProps {
  name: string;
  className: string;
  selection: Selection;
  isSelected: boolean;
  /** Tab stops at one handle of a kind; the keys for the next and previous reach the rest. */
  isTabStop: boolean;
  /** Absent where its parts take their own presses. */
  onPress?: (down: PointerEvent) => void;
  /** The origin of its parts. */
  at?: Pixel;
  children: ReactNode;
}

/** Focus alone does not select, or tabbing on to the inspector would change what it shows. */
const SELECTING_KEY = /^(Enter| |Arrow\w+|Delete|Backspace)$/;

/** Something in the chart that can be selected and dragged, by pointer or by keyboard. */
export function Handle({ name, className, selection, isSelected, isTabStop, onPress, at, children }: HandleProps) {
  const element = useRef<SVGGElement>(null);
  useEffect(() => {
    // Within the chart, the focus follows the selection.
    const surface = element.current?.ownerSVGElement;
    if (!surface?.contains(document.activeElement)) return;
    if (isSelected) element.current?.focus({ preventScroll: true });
    else if (document.activeElement === element.current) surface.focus({ preventScroll: true });
  }, [isSelected]);
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g
      ref={element}
      role="button"
      aria-label={name}
      aria-pressed={isSelected}
      tabIndex={isTabStop ? 0 : -1}
      className={`chart-handle ${className}`}
      transform={at && `translate(${at.x},${at.y})`}
      onPointerDown={onPress}
      onKeyDown={({ key }) => !isSelected && SELECTING_KEY.test(key) && select(selection)}
    >
      {children}
    </g>
  );
}
