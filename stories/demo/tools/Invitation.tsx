import type { ReactElement } from 'react';
import { ButtonName } from '../ButtonName.js';
import { act } from '../client.js';
import type { Report, Status } from '../protocol.js';
import { view } from '../views/index.js';

const inWords = (items: string[]): string => new Intl.ListFormat('en').format(items);

function describe({ refused, accepted, others }: Report): string {
  const rest = `${others}${accepted.length || refused.length ? ' other' : ''} key${others === 1 ? '' : 's'}`;
  const accepts = `accepts ${inWords(others ? [...accepted, rest] : accepted) || 'no key'}`;
  return `The backend now ${refused.length ? `refuses ${inWords(refused)}, and ${accepts}` : accepts}.`;
}

/** After a request, what the backend says of the keys, and a fault to try next. */
export function Invitation({ report, fault, faults, hasKey }: Status): ReactElement | null {
  if (!report && !fault) return null;
  const invited = view.invitation;
  return (
    <div className="tool invitation">
      <p role="status">
        {report && <span className="report">{describe(report)} </span>}
        {fault && <span>A fault is set: “{faults[fault]}”. </span>}
        {fault === invited.fault && (
          <span>
            Press <ButtonName hasKey={hasKey} />.
          </span>
        )}
      </p>
      <button onClick={() => act('fault', { fault: fault ? '' : invited.fault })}>
        {fault ? 'Clear the fault' : invited.label}
      </button>
    </div>
  );
}
