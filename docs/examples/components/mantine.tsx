import * as M from '@mantine/core';
import type { KeyturnComponents } from 'keyturn';

const LOOKS = { primary: 'filled', danger: 'filled', secondary: 'default', quiet: 'subtle' };
const COLORS = { danger: 'red', warning: 'yellow', success: 'green', neutral: 'gray' };

const tokens = {
  '--keyturn-font-size': 'var(--mantine-font-size-sm)',
  '--keyturn-title-size': 'var(--mantine-font-size-md)',
  '--keyturn-radius': 'var(--mantine-radius-default)',
  '--keyturn-text-muted': 'var(--mantine-color-text)',
  '--keyturn-surface-muted': 'var(--mantine-color-default-hover)',
  '--keyturn-border': 'var(--mantine-color-default-border)',
  '--keyturn-focus': 'var(--mantine-primary-color-filled)',
};

export const components: KeyturnComponents = {
  Button: ({ variant, busy, icon, ...props }) => (
    <M.Button
      {...props}
      variant={LOOKS[variant]}
      color={props['data-tone'] === 'danger' ? 'red' : undefined}
      leftSection={icon}
      rightSection={busy && <M.Loader size="xs" color="currentColor" />}
      data-disabled={props['aria-disabled'] && !busy ? true : undefined}
    />
  ),
  TextField: ({ inputProps, ...texts }) => <M.TextInput {...texts} {...inputProps} />,
  Select: ({ options, value, onValueChange, container, controlProps, ...texts }) => (
    <M.Select
      {...texts}
      {...controlProps}
      data={options}
      value={value}
      allowDeselect={false}
      onChange={(chosen) => onValueChange(chosen!)}
      comboboxProps={{ portalProps: { target: container } }}
    />
  ),
  Checkbox: ({ inputProps: { type, ...input }, ...texts }) => <M.Checkbox {...texts} {...input} />,
  Radio: ({ inputProps: { type, ...input }, ...texts }) => <M.Radio {...texts} {...input} />,
  Notice: ({ tone, role = 'none', ...props }) => <M.Alert {...props} role={role} color={COLORS[tone]} mt="md" />,
  Badge: ({ tone, icon, ...props }) => <M.Badge {...props} component="span" variant="dot" color={COLORS[tone]} />,
  Card: (props) => <M.Card {...props} withBorder padding="lg" style={tokens} />,
  DialogPanel: (props) => <M.Paper {...props} shadow="xl" p="md" style={tokens} />,
};
