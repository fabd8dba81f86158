import { Check, CircleAlert, Hourglass } from 'lucide-react';
import { phrase } from '../../profile/phrase';
import { Button } from '../controls/button';
import { useWords } from '../use-words';
import { keyOfFile } from './queue';
import type { Reading } from './use-survey-previews';

interface FileTabsProps {
  files: readonly File[];
  readings: readonly Reading[];
  shown: File;
  onShow: (file: File) => void;
}

function statusOf({ progress, preview }: Reading) {
  if (progress !== undefined) return { icon: Hourglass, label: phrase('being read', '正在读取') };
  if (preview?.problem) return { icon: CircleAlert, label: phrase('needs attention', '需要处理') };
  return { icon: Check, label: phrase('read', '已读取') };
}

export function FileTabs({ files, readings, shown, onShow }: FileTabsProps) {
  const words = useWords();
  return (
    <div className="import-files">
      {files.map((file, at) => {
        const { icon, label } = statusOf(readings[at]);
        return (
          <Button
            key={keyOfFile(file)}
            icon={icon}
            aria-pressed={file === shown}
            title={words(label)}
            onClick={() => onShow(file)}
          >
            {file.name}
          </Button>
        );
      })}
    </div>
  );
}
