import { phrase } from '../profile/phrase';
import { Notices } from './shell/notices';
import { Toolbar } from './shell/toolbar';
import { useWords } from './use-words';
import './shell/layout.css';

export function App() {
  const words = useWords();
  return (
    <div className="app">
      <Toolbar />
      <div className="app-banner" />
      <aside className="app-left" aria-label={words(phrase('Designs and fits', '方案与拟合'))}></aside>
      <main className="app-chart"></main>
      <aside className="app-right" aria-label={words(phrase('Selection and rules', '所选对象与规则'))}></aside>
      <Notices />
    </div>
  );
}
