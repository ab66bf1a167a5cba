import * as M from '@mantine/core';
import '@mantine/core/styles.css';
import { components } from '../../manual/mantine.tsx';
import { showPage } from './page.jsx';

// White on Mantine's default shade is under 4.5:1, which axe would hold against the page.
const theme = M.createTheme({ primaryShade: 9 });

showPage({
  components,
  Theme: ({ isDark, children }) => (
    <M.MantineProvider theme={theme} forceColorScheme={isDark ? 'dark' : 'light'}>
      {children}
    </M.MantineProvider>
  ),
  OwnCard: () => (
    <M.Card withBorder padding="lg">
      <M.Text fw={600}>Profile</M.Text>
      <M.Text size="sm" my="xs">
        Your name is shown to everyone on your team.
      </M.Text>
      <M.Group>
        <M.Button variant="default">Edit Profile</M.Button>
      </M.Group>
    </M.Card>
  ),
  OwnDialog: () => (
    <M.Modal
      opened
      onClose={() => {}}
      withCloseButton={false}
      size="lg"
      title={<M.Text fw={600}>Invite a Member</M.Text>}
    >
      <M.Stack>
        <M.Text size="sm">They get a link by email.</M.Text>
        <M.TextInput label="Email" data-autofocus />
        <M.Select label="Role" value="Developer" data={['Developer']} />
        <M.Group justify="end" gap="xs">
          <M.Button variant="default">Cancel</M.Button>
          <M.Button>Invite</M.Button>
        </M.Group>
      </M.Stack>
    </M.Modal>
  ),
});
