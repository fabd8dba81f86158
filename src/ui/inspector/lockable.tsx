import { Lock, LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Design, LockKind } from '../../profile/design';
import { type Phrase, phrase } from '../../profile/phrase';
import { hasLock, LOCK_NAMES, toggleLock } from '../../project/vertex-edits';
import { editTrack } from '../../store/document';
import { designChange, EDIT_LABELS } from '../chart/edits';
import { IconButton } from '../controls/icon-button';

interface LockableProps {
  design: Design;
  index: number;
  /** Null for a field that has no lock but lines up with those that do. */
  kind: LockKind | null;
  /** What is locked, where the kind does not say. */
  name?: Phrase;
  children: ReactNode;
}

/** A field with its lock beside it. */
export function Lockable({ design, index, kind, name, children }: LockableProps) {
  if (!kind) return <div className="inspector-lockable">{children}</div>;
  const isLocked = hasLock(design[index], kind);
  const { en, zh } = name ?? LOCK_NAMES[kind];
  const toggle = designChange((vertices) => toggleLock(vertices, index, kind));
  return (
    <div className="inspector-lockable">
      {children}
      <IconButton
        icon={isLocked ? Lock : LockOpen}
        label={phrase(`Lock the ${en.toLowerCase()}`, `锁定${zh}`)}
        aria-pressed={isLocked}
        onClick={() => editTrack(EDIT_LABELS.lock, toggle)}
      />
    </div>
  );
}
