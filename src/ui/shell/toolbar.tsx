import './toolbar.css';

export function Toolbar() {
  return (
    <header className="toolbar">
      <h1>Gradeline</h1>
    </header>
  );
}
