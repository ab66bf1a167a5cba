import { addons, type State } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  // The Studio needs the room, and has no controls.
  layoutCustomisations: {
    showPanel: ({ storyId }: State, isShown: boolean) => isShown && !storyId?.startsWith('theme-studio'),
  },
  theme: create({
    base: 'light',
    brandTitle: 'Keyturn',
    brandImage: './logo.svg',
    brandUrl: './',
    brandTarget: '_self',
  }),
});

// Storybook ends each page's title with its own name, and has no option for that.
function renameTab(): void {
  if (/storybook$/i.test(document.title)) document.title = document.title.replace(/storybook$/i, 'Keyturn');
}
renameTab();
new MutationObserver(renameTab).observe(document.querySelector('title')!, { childList: true });
