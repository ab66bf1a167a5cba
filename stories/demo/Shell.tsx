import { useState, type ReactElement, type ReactNode } from 'react';

const VIEWS = {
  '': 'Key in the browser',
  '#single': 'One key for each user',
  '#service': 'Several keys',
  '#server': 'Key on your server',
};

/** A fault that the visitor is invited to try, once they have seen a regenerate work. */
interface Invitation {
  label: string;
  /** Whether it is set for the next request. */
  isSet: boolean;
  onSet: () => void;
}

interface ShellProps {
  /** The button to press. */
  button?: string;
  /** What kind of app this view stands for. */
  about: string;
  invitation: Invitation | false;
  children: ReactNode;
  controls: ReactNode;
}

/** The page around each view. What is not the product is folded away, or has a dashed border. */
export function Shell({
  button = 'Regenerate API Key',
  about,
  invitation,
  children,
  controls,
}: ShellProps): ReactElement {
  const [hasTriedFault, setTriedFault] = useState(false);
  return (
    <main className="demo">
      <h1>
        <strong>Keyturn</strong> is a React kit for replacing an API key. Press <em>{button}</em> to try it.
      </h1>
      {children}
      <div role="status">
        {invitation && (
          <p className="tool invitation">
            {invitation.isSet ? (
              <span>
                The next request will go wrong. Press <em>{button}</em> again.
              </span>
            ) : (
              <>
                <span>
                  {hasTriedFault
                    ? 'There are more faults under Demo controls.'
                    : 'That worked. Now try a fault:'}
                </span>
                <button type="button" onClick={() => (setTriedFault(true), invitation.onSet())}>
                  {invitation.label}
                </button>
              </>
            )}
          </p>
        )}
      </div>
      <nav aria-label="Set-ups">
        {Object.entries(VIEWS).map(([hash, name]) => (
          <a key={hash} href={hash || '#'} aria-current={location.hash === hash ? 'page' : undefined}>
            {name}
          </a>
        ))}
      </nav>
      <p className="muted about">{about}</p>
      <details className="tool">
        <summary>Demo controls</summary>
        <div className="controls">{controls}</div>
      </details>
    </main>
  );
}
