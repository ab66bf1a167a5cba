import { addons, type State } from 'storybook/manager-api';
import { create, type ThemeVars } from 'storybook/theming';

const themeFor = (base: 'light' | 'dark'): ThemeVars =>
  create({
    base,
    brandTitle: 'Keyturn',
    brandImage: base === 'dark' ? './logo-dark.svg' : './logo.svg',
    brandUrl: './',
    brandTarget: '_self',
  });

/** The toolbar, a caption and a tall dialog. With less, the dialog opens scrolled past its first sentence. */
const STORY_HEIGHT = 570;

addons.setConfig({
  // Storybook's own 300px where there is room, and never less than the tabs and a control.
  layout: { bottomPanelHeight: Math.min(300, Math.max(120, innerHeight - STORY_HEIGHT)) },
  // The Studio needs the room, and has no controls.
  layoutCustomisations: {
    showPanel: ({ storyId }: State, isShown: boolean) => isShown && !storyId?.startsWith('theme-studio'),
  },
  theme: themeFor('light'),
});

// Storybook around the story follows the toolbar too.
addons.register('keyturn/theme', (api) => {
  for (const event of ['setGlobals', 'globalsUpdated'])
    api.on(event, ({ globals }) =>
      api.setOptions({ theme: themeFor(globals.theme === 'dark' ? 'dark' : 'light') }),
    );
});

// Storybook ends each page's title with its own name, and has no option for that.
function renameTab(): void {
  if (/storybook$/i.test(document.title)) document.title = document.title.replace(/storybook$/i, 'Keyturn');
}
renameTab();
new MutationObserver(renameTab).observe(document.querySelector('title')!, { childList: true });
