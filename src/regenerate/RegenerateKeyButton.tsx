import {
  useImperativeHandle,
  useRef,
  type ButtonHTMLAttributes,
  type ForwardedRef,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { usePrefetch } from '../dialog/useLateDialog.js';
import { heldCardMessages } from '../locales/en/regenerateCard.js';
import { Button } from '../ui/Button.js';
import { ConfigProvider } from '../ui/config.js';
import { NotLoaded } from '../ui/NotLoaded.js';
import type { KeyturnOptions } from '../ui/options.js';
import { useDarkPage } from '../ui/useDarkPage.js';
import { useHeldKey, type HeldViewProps } from './useRegenerateDialog.js';

export interface RegenerateKeyButtonProps
  extends KeyturnOptions, Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'type'> {}

/** Typed as a record, so that a new option cannot leak onto the DOM element unnoticed. */
const OPTIONS: Record<keyof KeyturnOptions, true> = {
  baseUrl: true,
  client: true,
  storage: true,
  onRegenerated: true,
  onEvent: true,
  onProblem: true,
  audit: true,
  checkOnMount: true,
  maxAgeDays: true,
  maskKey: true,
  getKeyUrl: true,
  headingLevel: true,
  locale: true,
  messages: true,
  theme: true,
  className: true,
  classNames: true,
  components: true,
  unstyled: true,
  container: true,
};

interface ViewProps extends HeldViewProps<RegenerateKeyButtonProps> {
  forwardedRef: ForwardedRef<HTMLButtonElement>;
}

export function RegenerateKeyButtonView({ options: props, source, forwardedRef }: ViewProps): ReactElement {
  const { config, dialog, loaded } = useHeldKey({ options: props, source }, heldCardMessages);
  usePrefetch(dialog);
  const button = useRef<HTMLButtonElement>(null);
  const isHosts = !!config.components?.Button;
  const buttonRef = useDarkPage(button, isHosts);
  // After every render, since ours may take the place of a host's button.
  useImperativeHandle(forwardedRef, () => button.current!);
  // A host's button may call `onClick` with no event, or with one that it has cancelled for its own ends.
  const lastClick = useRef<MouseEvent<HTMLButtonElement>>(undefined);

  const focusButton = (): void => button.current?.focus();

  function onClickCapture(event: MouseEvent<HTMLButtonElement>): void {
    lastClick.current = event;
    props.onClickCapture?.(event);
  }

  function onClick(event = lastClick.current): void {
    const wasCancelledByButton = isHosts && event?.defaultPrevented;
    if (event) props.onClick?.(event);
    if (wasCancelledByButton || !event?.defaultPrevented) dialog.ask('manual');
  }

  return (
    <ConfigProvider config={config}>
      <Button
        {...config.scope}
        aria-haspopup="dialog"
        {...Object.fromEntries(Object.entries(props).filter(([name]) => !(name in OPTIONS)))}
        part="trigger"
        className={config.className}
        busy={dialog.isWaiting}
        buttonRef={buttonRef}
        onClickCapture={onClickCapture}
        onClick={onClick}
      >
        {props.children ?? config.t('regenerate')}
      </Button>
      <NotLoaded dialog={dialog} onFocusLost={focusButton} />
      {loaded && <loaded.code.Dialog {...loaded.props} onFocusLost={focusButton} />}
    </ConfigProvider>
  );
}
