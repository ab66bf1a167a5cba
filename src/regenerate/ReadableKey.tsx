import { useEffect, useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { copyKey, copyKeyExactly } from '../dialog/copy.js';
import { Button } from '../ui/Button.js';
import { secretProps, useConfig } from '../ui/config.js';
import { VISUALLY_HIDDEN } from '../ui/dom/elements.js';
import { Notice } from '../ui/Notice.js';

interface ReadableKeyProps {
  masked: ReactNode;
  /** Undefined while it is on its way. The buttons then keep their places. */
  apiKey: string | undefined;
  dates: ReactNode;
}

/** The last press. It holds for one key: another, or the same one after a failed read, is masked again. */
interface View {
  apiKey: string | undefined;
  isShown?: boolean;
  result?: 'keyShown' | 'keyHidden' | 'copiedStatus' | 'showToCopy';
}

/** How long Copy says Copied. */
const COPIED_MS = 3000;

/** The row of a key that the service gives back. The key is in the page only while it is shown. */
export function ReadableKey({ masked, apiKey, dates }: ReadableKeyProps): ReactElement {
  const config = useConfig();
  const { t, part } = config;
  const code = useRef<HTMLElement>(null);
  const [view, setView] = useState<View>({ apiKey });
  if (view.apiKey !== apiKey) setView({ apiKey });
  const { isShown, result } = view;
  const isCopied = result === 'copiedStatus';
  const setResult = (next: View['result']): void => setView((last) => ({ ...last, result: next }));

  // Not rendered by React, which would keep it in a tree that Suspense has hidden, also after a sign-out.
  useLayoutEffect(() => {
    const text = isShown ? code.current!.appendChild(new Text(apiKey)) : undefined;
    return () => text?.remove();
  }, [isShown, apiKey]);
  useEffect(() => (isShown ? copyKeyExactly(apiKey!, code.current!) : undefined), [isShown, apiKey]);
  useEffect(() => {
    const timer = isCopied ? setTimeout(setResult, COPIED_MS, undefined) : undefined;
    return () => clearTimeout(timer);
  }, [isCopied]);

  // A long key scrolls, which the keyboard must be able to do.
  const textbox = { role: 'textbox', 'aria-readonly': true, 'aria-label': t('title'), tabIndex: 0 };
  return (
    <>
      <div {...part('key-row')} data-state={isShown ? 'shown' : 'masked'}>
        <div {...part('key-details')}>
          <code
            key={isShown ? 'shown' : 'masked'}
            {...secretProps(config, 'current-key')}
            {...(isShown && textbox)}
            ref={code}
          >
            {!isShown && masked}
          </code>{' '}
          {dates}
        </div>
        <div {...part('key-actions')}>
          <Button
            part="show-key"
            variant="quiet"
            inactive={!apiKey}
            otherLabel={t(isShown ? 'showKey' : 'hideKey')}
            onClick={() => setView({ apiKey, isShown: !isShown, result: isShown ? 'keyHidden' : 'keyShown' })}
          >
            {t(isShown ? 'hideKey' : 'showKey')}
          </Button>
          <Button
            part="copy-current"
            variant="quiet"
            icon={isCopied ? 'check' : 'copy'}
            inactive={!apiKey}
            otherLabel={t(isCopied ? 'copy' : 'copied')}
            onClick={async () =>
              setResult((await copyKey(apiKey!, code.current!)) ? 'copiedStatus' : 'showToCopy')
            }
          >
            {t(isCopied ? 'copied' : 'copy')}
          </Button>
        </div>
        <span aria-live="polite" style={VISUALLY_HIDDEN}>
          {result && result !== 'showToCopy' && t(result)}
        </span>
      </div>
      {result === 'showToCopy' && (
        <Notice tone="warning" role="alert">
          {t(result)}
        </Notice>
      )}
    </>
  );
}
