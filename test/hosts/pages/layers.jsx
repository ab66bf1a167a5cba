// Every host of layers.test.js. `?host=` picks one, and `?kit=` what stands in it.
// `#open` opens the host, `#inside` is shown while it is open, and `window.heard` has what it heard of us.
import { Dialog as BaseDialog } from '@base-ui/react/dialog';
import * as Headless from '@headlessui/react';
import * as Mantine from '@mantine/core';
import mantineCss from '@mantine/core/styles.css?text';
import * as Mui from '@mui/material';
import * as Radix from '@radix-ui/react-dialog';
import * as Menu from '@radix-ui/react-dropdown-menu';
import bootstrapCss from 'bootstrap/dist/css/bootstrap.css?text';
import {
  ApiKeys,
  ConfirmRegenerateDialog,
  KeyturnOutlet,
  RegenerateKeyButton,
  SecuritySettings,
} from 'keyturn';
import keyturnCss from 'keyturn/styles.css?text';
import { createMockKeyService } from 'keyturn/testing';
import * as OtherRadix from 'other-radix-dialog';
import { useState } from 'react';
import * as Aria from 'react-aria-components';
import BootstrapModal from 'react-bootstrap/Modal';
import { createPortal } from 'react-dom';
import { Drawer } from 'vaul';
import './problems.js';
import { mount } from './mount.jsx';

const query = new URLSearchParams(location.search);
const service = (window.service = createMockKeyService({ keys: [{ name: 'CI' }], keepsId: true }));
window.heard = [];

/** Hears what bubbles from our dialog, through React and through the DOM. */
function hear(event) {
  const isOurs = (event.nativeEvent ?? event)
    .composedPath()
    .some((node) => node.dataset?.keyturn === 'overlay');
  if (isOurs && (event.key ?? 'Escape') === 'Escape') window.heard.push(event.type);
}
for (const type of ['click', 'pointerdown', 'mousedown', 'touchend', 'keydown'])
  document.addEventListener(type, hear);

function Kit(props) {
  const [isThere, setThere] = useState(true);
  window.leave = () => setThere(false);
  const card =
    query.get('kit') === 'ApiKeys' ? (
      <ApiKeys service={service} {...props} />
    ) : (
      <SecuritySettings baseUrl="/" {...props} />
    );
  return (
    <div id="inside" onClick={hear} onKeyDown={hear} style={{ minHeight: 20, minWidth: 20 }}>
      {isThere && card}
    </div>
  );
}

// As shadcn/ui centres it: the transform traps a fixed child.
const panel = {
  position: 'fixed',
  top: '50%',
  left: '50%',
  transform: 'translate(-50%, -50%)',
  overflow: 'auto',
  width: 560,
  background: 'Canvas',
  zIndex: 2 ** 31 - 1,
};
const backdrop = { position: 'fixed', inset: 0, background: '#0008' };

/** For a library that is shaped like Radix. */
const radixLike =
  (Dialog, style = panel) =>
  (open, close) => (
    <Dialog.Root open={open} onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Overlay style={backdrop} />
        <Dialog.Content style={style} aria-describedby={undefined}>
          <Dialog.Title>Settings</Dialog.Title>
          <Kit />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );

function Shadow({ asContainer }) {
  const [root, setRoot] = useState();
  const attach = (host) => void (host && setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' })));
  document.querySelector('link')?.remove();
  const inside = (
    <>
      <style>{keyturnCss}</style>
      <Kit container={asContainer && root} />
    </>
  );
  return <div ref={attach}>{root && createPortal(inside, root)}</div>;
}

function Frame() {
  const [body, setBody] = useState();
  const inside = (
    <>
      <style>{keyturnCss}</style>
      <Kit />
    </>
  );
  return (
    <>
      <iframe
        title="Settings"
        srcDoc="<!doctype html>"
        style={{ ...backdrop, width: '100%', height: '100%', border: 0, background: 'Canvas' }}
        onLoad={({ target }) => setBody(target.contentDocument.body)}
      />
      {body && createPortal(inside, body)}
    </>
  );
}

/** A menu that closes as it opens our dialog, which is rendered beside it. */
function Beside({ menu }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      {menu(() => setOpen(true))}
      <ConfirmRegenerateDialog baseUrl="/" open={open} onOpenChange={setOpen} />
    </>
  );
}
const radixMenu = (item) => (
  <Menu.Root>
    <Menu.Trigger id="open">Key</Menu.Trigger>
    <Menu.Portal>
      <Menu.Content>{item}</Menu.Content>
    </Menu.Portal>
  </Menu.Root>
);

const MENUS = {
  radixMenu: () => (
    <Beside
      menu={(ask) =>
        radixMenu(
          <Menu.Item data-keyturn="trigger" onSelect={ask}>
            Replace
          </Menu.Item>,
        )
      }
    />
  ),
  radixMenuItem: () =>
    radixMenu(
      <Menu.Item id="inside" onSelect={(event) => event.preventDefault()}>
        <RegenerateKeyButton baseUrl="/" />
      </Menu.Item>,
    ),
  headlessMenu: () => (
    <Beside
      menu={(ask) => (
        <Headless.Menu>
          <Headless.MenuButton id="open">Key</Headless.MenuButton>
          <Headless.MenuItems>
            <Headless.MenuItem as="button" data-keyturn="trigger" onClick={ask}>
              Replace
            </Headless.MenuItem>
          </Headless.MenuItems>
        </Headless.Menu>
      )}
    />
  ),
};

const HOSTS = {
  page: (open) =>
    open && (
      <div style={{ ...panel, textTransform: 'uppercase' }}>
        <Kit />
      </div>
    ),
  native: (open, close) =>
    open && (
      <dialog
        ref={(dialog) => void dialog?.showModal()}
        onClose={close}
        style={{ textTransform: 'uppercase' }}
      >
        <label>
          <Kit />
        </label>
      </dialog>
    ),
  popover: (open) =>
    open && (
      <div popover="auto" ref={(popover) => void popover?.showPopover()}>
        <Kit />
      </div>
    ),
  fullscreen: (open) =>
    open && (
      <div
        ref={(box) => void (box && (window.box ??= box.requestFullscreen()))}
        style={{ background: 'Canvas' }}
      >
        <Kit />
      </div>
    ),
  shadow: (open) => open && <Shadow />,
  shadowContainer: (open) => open && <Shadow asContainer />,
  frame: (open) => open && <Frame />,
  radix: radixLike(Radix),
  otherRadix: radixLike(OtherRadix),
  vaul: radixLike(Drawer, { position: 'fixed', inset: 'auto 0 0', background: 'Canvas' }),
  base: radixLike({ ...BaseDialog, Overlay: BaseDialog.Backdrop, Content: BaseDialog.Popup }),
  mui: (open, close) => (
    <Mui.Dialog open={open} onClose={close}>
      <Kit />
    </Mui.Dialog>
  ),
  headless: (open, close) => (
    <Headless.Dialog open={open} onClose={close}>
      <Headless.DialogPanel style={panel}>
        <Kit />
      </Headless.DialogPanel>
    </Headless.Dialog>
  ),
  mantine: (open, close) => (
    <Mantine.MantineProvider>
      <style>{mantineCss}</style>
      <Mantine.Modal opened={open} onClose={close} title="Settings" size="lg">
        <Kit />
      </Mantine.Modal>
    </Mantine.MantineProvider>
  ),
  aria: (open, close) => (
    <Aria.ModalOverlay isOpen={open} onOpenChange={close} isDismissable style={backdrop}>
      <Aria.Modal style={panel}>
        <Aria.Dialog aria-label="Settings">
          <Kit />
        </Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  ),
  bootstrap: (open, close) => (
    <>
      <style>{bootstrapCss}</style>
      <BootstrapModal show={open} onHide={close}>
        <Kit />
      </BootstrapModal>
    </>
  ),
};

function Host() {
  const [open, setOpen] = useState(false);
  const name = query.get('host');
  return (
    <>
      {MENUS[name]?.() ?? (
        <button id="open" onClick={() => setOpen(true)}>
          Settings
        </button>
      )}
      {HOSTS[name]?.(open, () => setOpen(false))}
      <KeyturnOutlet />
    </>
  );
}

mount(<Host />);
