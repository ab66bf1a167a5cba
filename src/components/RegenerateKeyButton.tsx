import {
  forwardRef,
  useImperativeHandle,
  useRef,
  useState,
  type ButtonHTMLAttributes,
  type ForwardRefExoticComponent,
  type MouseEvent,
  type RefAttributes,
} from 'react';
import type { KeyturnOptions } from '../hooks/options.js';
import { useKeyStorage } from '../hooks/useKeyStorage.js';
import { useRegenerateKey } from '../hooks/useRegenerateKey.js';
import { FlowDialog } from './FlowDialog.js';
import { useKit } from './kit.js';

export interface RegenerateKeyButtonProps
  extends KeyturnOptions, Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'type'> {}

/** Typed as a record, so that a new option cannot leak onto the DOM element unnoticed. */
const OPTIONS: Record<keyof KeyturnOptions, true> = {
  baseUrl: true,
  client: true,
  storage: true,
  onRegenerated: true,
  onEvent: true,
  audit: true,
  checkOnMount: true,
  maxAgeDays: true,
  maskKey: true,
  locale: true,
  messages: true,
  theme: true,
  className: true,
  classNames: true,
  unstyled: true,
  container: true,
};

/** The button with its dialog, for a host that has its own card. */
export const RegenerateKeyButton: ForwardRefExoticComponent<
  RegenerateKeyButtonProps & RefAttributes<HTMLButtonElement>
> = /* @__PURE__ */ forwardRef(function RegenerateKeyButton(props, ref) {
  const kit = useKit(props);
  const { apiKey } = useKeyStorage(kit.storage);
  const flow = useRegenerateKey(kit);
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  useImperativeHandle(ref, () => button.current!, []);

  function onClick(event: MouseEvent<HTMLButtonElement>): void {
    props.onClick?.(event);
    if (!event.defaultPrevented) setOpen(true);
  }

  return (
    <>
      <button
        {...kit.scope}
        aria-haspopup="dialog"
        {...Object.fromEntries(Object.entries(props).filter(([name]) => !(name in OPTIONS)))}
        {...kit.part('trigger', kit.className)}
        ref={button}
        type="button"
        onClick={onClick}
      >
        {props.children ?? kit.t('regenerate')}
      </button>
      <FlowDialog
        kit={kit}
        flow={flow}
        apiKey={apiKey}
        open={open}
        onOpenChange={setOpen}
        onFocusLost={() => button.current?.focus()}
      />
    </>
  );
});
