import { useState, useSyncExternalStore, type ReactElement } from 'react';
import { KeyturnOutlet, KeyturnProvider } from '../../src/index.js';
import { locales } from '../locales.js';
import { HeldView } from './HeldView.js';
import { LookPanel, type Look } from './LookPanel.js';
import { ServerView } from './ServerView.js';
import { ServiceView } from './ServiceView.js';
import { SingleKeyView } from './SingleKeyView.js';

function onRoute(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function App(): ReactElement {
  const route = useSyncExternalStore(onRoute, () => location.hash);
  const [look, setLook] = useState<Look>({
    lang: 'en',
    css: '',
    preset: 'default',
    isDark: matchMedia('(prefers-color-scheme: dark)').matches,
  });
  const View =
    { '#single': SingleKeyView, '#service': ServiceView, '#server': ServerView }[route] ?? HeldView;
  return (
    <KeyturnProvider locale={locales[look.lang]}>
      <View look={<LookPanel {...look} onChange={(change) => setLook({ ...look, ...change })} />} />
      <KeyturnOutlet />
    </KeyturnProvider>
  );
}
