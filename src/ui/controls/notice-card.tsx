import { CircleAlert, Info, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { phrase } from '../../profile/phrase';
import { dismissNotice, type Notice } from '../../store/notices';
import { useSentences } from '../use-words';
import { IconButton } from './icon-button';

const INFO_SHOWN_MS = 8000;

export function NoticeCard({ notice: { id, tone, words } }: { notice: Notice }) {
  const [isBeingRead, setBeingRead] = useState(false);
  useEffect(() => {
    if (tone === 'error' || isBeingRead) return;
    const timer = setTimeout(dismissNotice, INFO_SHOWN_MS, id);
    return () => clearTimeout(timer);
  }, [id, tone, isBeingRead]);
  const Icon = tone === 'error' ? CircleAlert : Info;
  return (
    <div
      className={`notice notice-${tone}`}
      onPointerEnter={() => setBeingRead(true)}
      onPointerLeave={() => setBeingRead(false)}
    >
      <Icon size={16} aria-hidden />
      <IconButton icon={X} label={phrase('Dismiss', '关闭提示')} onClick={() => dismissNotice(id)} />
      <p role={tone === 'error' ? 'alert' : 'status'}>{useSentences()(words)}</p>
    </div>
  );
}
