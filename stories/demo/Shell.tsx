import { useState, type ReactElement, type ReactNode } from 'react';

const VIEWS = {
  '': 'Key in the browser',
  '#single': 'One key for each user',
  '#service': 'Several keys',
  '#server': 'Key on your server',
};

/** A fault that the visitor is invited to try, once they have seen a regenerate work. */
interface Invitation {
  /** What the fault does, for the button. */
  label: string;
  /** What the visitor has just seen, once it has happened. */
  afterwards: string;
  /** Whether it is set for the next request. */
  isSet: boolean;
  onSet: () => void;
}

/** The invitation of each view whose backend is simulated in the page. */
export const lostAnswerInvitation = (
  events: { event: string }[],
  fault: string,
  setFault: (fault: string) => void,
): Invitation | false =>
  events.some(({ event }) => event === 'api_key_regenerated') && {
    label: 'Cut the connection next time',
    afterwards: 'The key was replaced, but the answer was lost. Keyturn found that out, and said so.',
    isSet: !!fault,
    onSet: () => setFault('drop_after'),
  };

function Invite({ label, afterwards, isSet, onSet, button }: Invitation & { button: string }): ReactElement {
  const [wasAccepted, setAccepted] = useState(false);
  const whenNotSet = wasAccepted
    ? `${afterwards} Demo controls, below, has more faults.`
    : 'That worked. Now try a fault:';
  return (
    <p className="tool invitation">
      <span role="status">{isSet ? `A fault is set. Press ${button} again.` : whenNotSet}</span>
      <button type="button" onClick={() => (setAccepted(true), onSet())}>
        {label}
      </button>
    </p>
  );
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
  return (
    <main className="demo">
      <h1>
        <strong>Keyturn</strong> is a React kit for replacing an API key. Press <em>{button}</em> to try it.
      </h1>
      {children}
      {invitation && <Invite {...invitation} button={button} />}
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
