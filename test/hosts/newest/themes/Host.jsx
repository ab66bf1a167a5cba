'use client';
import { RegenerateKeyButton, SecuritySettings } from 'keyturn';
import { createMockSingleKey } from 'keyturn/testing';
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** Draws nothing until `window.show(theme)`, which mounts the kit anew each time. */
export function Host() {
  const [kit, setKit] = useState(null);
  useEffect(() => {
    // A first key is made with the brand's button, and a later one with the danger button.
    window.show = (theme) =>
      flushSync(() =>
        setKit(
          <main key={crypto.randomUUID()}>
            <SecuritySettings theme={theme} service={createMockSingleKey({ key: null })} />
            <p id="alone">
              <RegenerateKeyButton theme={theme} service={createMockSingleKey()} />
            </p>
          </main>,
        ),
      );
  }, []);
  return kit;
}
