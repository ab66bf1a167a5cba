import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { useSyncExternalStore, type PropsWithChildren, type ReactElement } from 'react';
import { addons } from 'storybook/preview-api';
import { themes } from 'storybook/theming';

type Globals = Record<string, string>;

let globals: Globals = {};
void addons.ready().then((channel) => {
  for (const event of ['setGlobals', 'globalsUpdated'])
    channel.on(event, (update: { globals: Globals }) => (globals = update.globals));
});

function subscribe(onChange: () => void): () => void {
  addons.getChannel().on('globalsUpdated', onChange);
  return () => addons.getChannel().off('globalsUpdated', onChange);
}

/** The toolbar's choices, on a docs page that may have no story to ask. */
export const useGlobals = (): Globals => useSyncExternalStore(subscribe, () => globals);

/** A docs page that turns dark with the toolbar. */
export function ThemedDocs(props: PropsWithChildren<DocsContainerProps>): ReactElement {
  return <DocsContainer {...props} theme={useGlobals().theme === 'dark' ? themes.dark : themes.light} />;
}
