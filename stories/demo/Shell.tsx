import type { ReactElement, ReactNode } from 'react';

export const VIEWS = {
  '': 'Key in the browser',
  '#single': 'One key for each user',
  '#service': 'Keys in your backend',
  '#server': 'Key on your server',
};

interface ShellProps {
  intro: string;
  children: ReactNode;
  note: string;
  controls: ReactNode;
}

/** The settings page around each view, with the demo's own controls beside it. */
export function Shell({ intro, children, note, controls }: ShellProps): ReactElement {
  return (
    <div className="demo">
      <header>
        <strong>Keyturn demo</strong>
        <nav aria-label="Set-ups">
          {Object.entries(VIEWS).map(([hash, name]) => (
            <a key={hash} href={hash || '#'} aria-current={location.hash === hash ? 'page' : undefined}>
              {name}
            </a>
          ))}
        </nav>
        <span className="account">demo@example.com</span>
      </header>
      <main>
        <h1>Security</h1>
        <p className="muted">{intro}</p>
        {children}
      </main>
      <aside aria-label="Demo controls">
        <p className="muted">{note} These controls belong to the demo.</p>
        {controls}
      </aside>
    </div>
  );
}
