import * as Mui from '@mui/material';
import { components } from '../../manual/mui.tsx';
import { showPage } from './page.jsx';

const themes = ['light', 'dark'].map((mode) => Mui.createTheme({ palette: { mode } }));

showPage({
  components,
  Theme: ({ isDark, children }) => (
    <Mui.ThemeProvider theme={themes[+isDark]}>
      <Mui.CssBaseline />
      {children}
    </Mui.ThemeProvider>
  ),
  OwnCard: () => (
    <Mui.Card sx={{ p: 3 }}>
      <Mui.Typography variant="h6" component="h2">
        Profile
      </Mui.Typography>
      <Mui.Typography color="textSecondary" sx={{ my: 1 }}>
        Your name is shown to everyone on your team.
      </Mui.Typography>
      <Mui.Button variant="outlined">Edit Profile</Mui.Button>
    </Mui.Card>
  ),
  OwnDialog: () => (
    <Mui.Dialog open fullWidth>
      <Mui.DialogTitle>Invite a Member</Mui.DialogTitle>
      <Mui.DialogContent sx={{ display: 'grid', gap: 2 }}>
        <Mui.DialogContentText>They get a link by email.</Mui.DialogContentText>
        <Mui.TextField label="Email" autoFocus />
        <Mui.TextField select label="Role" value="1">
          <Mui.MenuItem value="1">Developer</Mui.MenuItem>
        </Mui.TextField>
      </Mui.DialogContent>
      <Mui.DialogActions sx={{ p: 3, pt: 0.5 }}>
        <Mui.Button variant="outlined">Cancel</Mui.Button>
        <Mui.Button variant="contained">Invite</Mui.Button>
      </Mui.DialogActions>
    </Mui.Dialog>
  ),
});
