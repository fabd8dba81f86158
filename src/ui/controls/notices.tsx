import { useNotices } from '../../store/notices';
import { NoticeCard } from './notice-card';
import './notices.css';

export function Notices({ inDialog = false }) {
  const { notices, firstInDialog } = useNotices();
  const shown = notices.filter(({ id }) => (inDialog ? id >= firstInDialog : id < firstInDialog));
  return (
    <div className="notices" aria-live="polite">
      {shown.map((notice) => (
        <NoticeCard key={notice.id} notice={notice} />
      ))}
    </div>
  );
}
