import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { type Phrase, phrase } from '../../profile/phrase';
import { divertNotices } from '../../store/notices';
import { useWords } from '../use-words';
import { IconButton } from './icon-button';
import { Notices } from './notices';
import './dialog.css';

interface DialogProps {
  title: Phrase;
  onClose: () => void;
  /** In pixels; a small window narrows it. */
  width?: number;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog({ title, onClose, width = 440, footer, className = '', children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing before removal gives the focus back to the opener.
    return () => dialog?.close();
  }, []);
  useLayoutEffect(divertNotices, []);
  return (
    <dialog
      ref={ref}
      className={`dialog ${className}`}
      style={{ width }}
      tabIndex={-1}
      aria-labelledby={titleId}
      onCancel={(event) => {
        // A file picker's cancel event bubbles up to here too.
        if (event.target === ref.current) onClose();
      }}
    >
      <h2 id={titleId} className="dialog-title">
        {useWords()(title)}
      </h2>
      <div className="dialog-body">{children}</div>
      <Notices inDialog />
      {footer && <div className="dialog-footer">{footer}</div>}
      <IconButton className="dialog-close" icon={X} label={phrase('Close', '关闭')} onClick={onClose} />
    </dialog>
  );
}
