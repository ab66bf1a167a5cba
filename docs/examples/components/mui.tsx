import * as Mui from '@mui/material';
import type { KeyturnComponents, RadioProps } from 'keyturn';

const LOOKS = {
  primary: { variant: 'contained' },
  danger: { variant: 'contained', color: 'error' },
  secondary: { variant: 'outlined' },
  quiet: { variant: 'text' },
} as const;
const TONES = { danger: 'error', warning: 'warning', success: 'success', neutral: 'info' } as const;

const tokens = ({ palette, typography, shape, vars }: Mui.Theme) => {
  const { text, divider, action, error, success, primary } = vars?.palette ?? palette;
  return {
    padding: 3,
    fontFamily: typography.fontFamily,
    '--keyturn-font-size': typography.body1.fontSize,
    '--keyturn-font-weight': typography.fontWeightMedium,
    '--keyturn-radius': `${shape.borderRadius}px`,
    '--keyturn-text-muted': text.secondary,
    '--keyturn-surface-muted': action.hover,
    '--keyturn-border': divider,
    '--keyturn-focus': primary.main,
    '--keyturn-danger-text': `color-mix(in srgb, ${error.main} 70%, ${text.primary})`,
    '--keyturn-success-text': success.main,
  };
};

function Choice({ label, description, inputProps: { checked, onChange, ...input } }: RadioProps) {
  const Control = input.type === 'radio' ? Mui.Radio : Mui.Checkbox;
  return (
    <Mui.FormControlLabel
      control={<Control checked={checked} onChange={onChange} slotProps={{ input }} />}
      label={description ? <Mui.ListItemText primary={label} secondary={description} /> : label}
    />
  );
}

export const components: KeyturnComponents = {
  Button: ({ variant, busy, icon, ...props }) => (
    <Mui.Button
      {...LOOKS[variant]}
      {...(props['data-tone'] === 'danger' && { color: 'error' })}
      {...(props['data-keyturn'] === 'snooze' && { color: 'inherit' })}
      {...props}
      endIcon={busy && <Mui.CircularProgress aria-hidden size={16} color="inherit" />}
      startIcon={icon}
      sx={{ '&[aria-disabled=true]': { opacity: 0.5 } }}
    />
  ),
  TextField: ({ label, description, error, inputProps: { id, value, ...htmlInput } }) => (
    <Mui.TextField {...{ id, label, value }} error={!!error} helperText={error ?? description} slotProps={{ htmlInput }} />
  ),
  Select: ({ label, description, error, options, value, onValueChange, container, controlProps }) => (
    <Mui.TextField
      select
      {...{ label, value }}
      error={!!error}
      helperText={error ?? description}
      onChange={({ target }) => onValueChange(target.value)}
      slotProps={{ select: { SelectDisplayProps: controlProps, MenuProps: { container } } }}
    >
      {options.map(({ value, label }) => (
        <Mui.MenuItem key={value} value={value}>{label}</Mui.MenuItem>
      ))}
    </Mui.TextField>
  ),
  Checkbox: Choice,
  Radio: Choice,
  Notice: ({ tone, icon, role = 'none', ...props }) => (
    <Mui.Alert {...props} role={role} severity={TONES[tone]} icon={props['data-state'] === 'checking' ? icon : undefined} sx={{ mt: 2 }} />
  ),
  Badge: ({ tone, icon, children, ...props }) => (
    <Mui.Chip {...props} component="span" size="small" color={tone === 'danger' ? 'error' : 'default'} label={children} />
  ),
  Card: (props) => <Mui.Card {...props} sx={tokens} />,
  DialogPanel: (props) => <Mui.Paper {...props} elevation={24} sx={tokens} />,
};
