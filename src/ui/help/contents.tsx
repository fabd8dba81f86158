import { phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import type { ManualPage } from './manual-page';

/** Every page by part, with the sections of the one that is open. */
export function Contents({ pages, open }: { pages: ManualPage[]; open: ManualPage }) {
  const parts = [...new Set(pages.map(({ part }) => part))];
  const entry = ({ path, name, sections }: ManualPage) => (
    <li key={path}>
      <a href={`#${path}`} aria-current={path === open.path ? 'page' : undefined}>
        {name}
      </a>
      {path === open.path && (
        <ul>
          {sections.map((section) => (
            <li key={section.id}>
              <a href={`#${section.id}`}>{section.name}</a>
            </li>
          ))}
        </ul>
      )}
    </li>
  );
  return (
    <nav className="manual-contents" aria-label={useWords()(phrase('Contents', '目录'))}>
      {parts.map((part) => (
        <div key={part}>
          <h3>{part}</h3>
          <ul>{pages.filter((page) => page.part === part).map(entry)}</ul>
        </div>
      ))}
    </nav>
  );
}
