import {
  forwardRef,
  useImperativeHandle,
  useRef,
  type ButtonHTMLAttributes,
  type ForwardRefExoticComponent,
  type MouseEvent,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { regenerateCardMessages } from '../locales/en/regenerateCard.js';
import { singleKeyCardMessages } from '../locales/en/singleKeyCard.js';
import { Button } from '../ui/Button.js';
import { ConfigProvider } from '../ui/config.js';
import { useDarkPage } from '../ui/darkPage.js';
import {
  canCreate,
  isReadOnly,
  type AcceptedProps,
  type KeyComponent,
  type SecuritySettingsProps,
} from './options.js';
import { useRegenerateDialog, type LazyParts } from './useRegenerateDialog.js';

export interface RegenerateKeyButtonProps
  extends SecuritySettingsProps, Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'type'> {
  /**
   * The label.
   * @default Regenerate API Key
   */
  children?: ReactNode | undefined;
  /**
   * Turns the button off. Any other attribute of a `<button>` works too, and so does `ref`.
   * @default false
   */
  disabled?: boolean | undefined;
}

/** Typed as a record, so that a new option cannot leak onto the DOM element unnoticed. */
const OPTIONS: Record<keyof SecuritySettingsProps, true> = {
  service: true,
  baseUrl: true,
  client: true,
  storage: true,
  onRegenerated: true,
  onDone: true,
  children: true,
  onEvent: true,
  onProblem: true,
  queryClient: true,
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

type PropsWithRef = RegenerateKeyButtonProps & RefAttributes<HTMLButtonElement>;
type ButtonComponent = KeyComponent<PropsWithRef> & ForwardRefExoticComponent<PropsWithRef>;

/** The button with its dialog, for a host that has its own card. */
export function createRegenerateKeyButton(lazyParts: LazyParts): ButtonComponent {
  const { Dialog } = lazyParts;
  return forwardRef<HTMLButtonElement, AcceptedProps<RegenerateKeyButtonProps>>(
    function RegenerateKeyButton(props, ref) {
      const { config, dialog } = useRegenerateDialog(props, lazyParts, {
        ...regenerateCardMessages,
        ...singleKeyCardMessages,
      });
      const { status, key } = dialog.currentKey ?? {};
      const isFirstKey =
        status === 'ready' && !key && config.keyKind === 'service' && canCreate(config.service);
      const button = useRef<HTMLButtonElement>(null);
      const isHostComponent = !!config.components?.Button;
      const buttonRef = useDarkPage(button, isHostComponent);
      // After every render, since ours may take the place of a host's button.
      useImperativeHandle(ref, () => button.current!);
      // A host's button may call `onClick` with no event, or with one that it has cancelled for its own ends.
      const lastClick = useRef<MouseEvent<HTMLButtonElement>>(undefined);

      function onClickCapture(event: MouseEvent<HTMLButtonElement>): void {
        lastClick.current = event;
        props.onClickCapture?.(event);
      }

      function onClick(event = lastClick.current): void {
        const wasCancelledByButton = isHostComponent && event?.defaultPrevented;
        if (event) props.onClick?.(event);
        if (wasCancelledByButton || !event?.defaultPrevented) dialog.store.ask('manual');
      }

      return (
        <ConfigProvider config={config}>
          <Button
            {...config.themeProps}
            aria-haspopup="dialog"
            {...Object.fromEntries(Object.entries(props).filter(([name]) => !(name in OPTIONS)))}
            part="trigger"
            className={config.className}
            busy={dialog.isOpening}
            inactive={dialog.isOpening || config.isAccountLoading || isReadOnly(config)}
            buttonRef={buttonRef}
            onClickCapture={onClickCapture}
            onClick={onClick}
          >
            {props.children ?? config.t(isFirstKey ? 'createKey' : 'regenerate')}
          </Button>
          <Dialog dialog={dialog} onFocusLost={() => button.current?.focus()} />
        </ConfigProvider>
      );
    },
  ) as ButtonComponent;
}
