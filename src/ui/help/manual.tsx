import allPages from 'virtual:manual';
import { ArrowLeft, Keyboard } from 'lucide-react';
import { type MouseEvent, useEffect, useRef } from 'react';
import { create } from 'zustand';
import { phrase } from '../../profile/phrase';
import { usePreferences } from '../../store/preferences';
import { Button } from '../controls/button';
import { Dialog } from '../controls/dialog';
import { SHOW_HELP, SHOW_SHORTCUTS } from '../shell/actions';
import { LANGUAGE_TAGS } from '../shell/appearance';
import { useDialogs } from '../shell/dialogs';
import { useWords } from '../use-words';
import { Contents } from './contents';
import './manual.css';

/** The places visited. It outlives the dialog, so that a reader can try a step and come back. */
const useTrail = create<{ places: string[] }>(() => ({ places: [] }));

const goBack = () => useTrail.setState(({ places }) => ({ places: places.slice(0, -1) }));

function followLink(event: MouseEvent): void {
  const href = (event.target as Element).closest('a')?.getAttribute('href');
  if (!href?.startsWith('#')) return;
  event.preventDefault();
  useTrail.setState(({ places }) => ({ places: [...places, href.slice(1)] }));
}

export function Manual() {
  const words = useWords();
  const language = usePreferences((preferences) => preferences.language);
  const { places } = useTrail();
  const article = useRef<HTMLElement>(null);
  const pages = [...allPages].sort((a, b) => Number(b.language === language) - Number(a.language === language));
  const page = pages.find(({ path }) => path === places.at(-1)?.split('#')[0]) ?? pages[0];
  useEffect(() => {
    const heading = document.getElementById(places.at(-1) ?? '');
    if (heading) heading.scrollIntoView();
    else article.current?.scrollTo(0, 0);
    article.current?.focus({ preventScroll: true });
  }, [places]);
  return (
    <Dialog
      title={SHOW_HELP.label}
      className="manual"
      width={1180}
      onClose={() => useDialogs.setState({ showsHelp: false })}
    >
      <div className="row manual-tools">
        <Button variant="quiet" icon={ArrowLeft} disabled={places.length === 0} onClick={goBack}>
          {words(phrase('Back', '返回'))}
        </Button>
        <Button variant="quiet" icon={Keyboard} onClick={SHOW_SHORTCUTS.run}>
          {words(SHOW_SHORTCUTS.label)}
        </Button>
      </div>
      {/* biome-ignore lint/a11y: it only catches the clicks of links, which Enter sends too */}
      <div className="manual-body" onClick={followLink}>
        <Contents pages={pages} open={page} />
        <article
          ref={article}
          className="manual-page"
          lang={LANGUAGE_TAGS[page.language]}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by the keyboard
          tabIndex={0}
          // biome-ignore lint/security/noDangerouslySetInnerHtml: our own docs, fixed when the site is built
          dangerouslySetInnerHTML={{ __html: page.html }}
        />
      </div>
    </Dialog>
  );
}
