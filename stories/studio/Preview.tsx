import { Root, Title } from '@radix-ui/react-dialog';
import { useState, type ReactElement, type ReactNode } from 'react';
import { ConfirmStep } from '../../src/components/ConfirmStep.js';
import { ErrorStep } from '../../src/components/ErrorStep.js';
import { useKit } from '../../src/components/kit.js';
import { RevealStep } from '../../src/components/RevealStep.js';
import { IDLE } from '../../src/hooks/attempts.js';
import { SecuritySettings, type Messages, type RegenerateKeyResult } from '../../src/index.js';
import { createWorld, SAMPLE_KEY } from '../scenario.js';
import type { Theme } from './fields.js';
import { asProperties } from './resolve.js';

const stay = (): void => undefined;
const still: RegenerateKeyResult = {
  ...IDLE,
  isPending: false,
  regenerate: stay,
  reset: stay,
  saveAgain: stay,
  checkAgain: stay,
};

/** The live card, and the real markup of each dialog step held still: a modal shows only one. */
export function Preview({ theme, children }: { theme: Theme; children: ReactNode }): ReactElement {
  const [{ client, storage }] = useState(() => createWorld({ ageDays: 104 }));
  const kit = useKit({ client, storage });

  const step = (name: string, title: keyof Messages, body: ReactNode): ReactElement => (
    <Root>
      <div {...kit.part('overlay')} {...kit.scope} data-preview={name}>
        <div {...kit.part('dialog')}>
          <Title {...kit.part('title')}>{kit.t(title)}</Title>
          {body}
        </div>
      </div>
    </Root>
  );

  return (
    <div className="preview" style={asProperties(theme)}>
      {children}
      <SecuritySettings client={client} storage={storage} />
      {step(
        'reveal',
        'revealTitle',
        <RevealStep kit={kit} flow={{ ...still, saveState: 'failed' }} newKey={SAMPLE_KEY} onDone={stay} />,
      )}
      {step('confirm', 'confirmTitle', <ConfirmStep kit={kit} flow={still} onClose={stay} />)}
      {step(
        'pending',
        'confirmTitle',
        <ConfirmStep kit={kit} flow={{ ...still, isPending: true }} onClose={stay} />,
      )}
      {step('error', 'deadTitle', <ErrorStep kit={kit} flow={still} code="key_lost" onClose={stay} />)}
    </div>
  );
}
