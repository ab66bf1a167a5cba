// A host written against 0.3.0, with what that release added. Never edit this to make a test pass.
import {
  allPages,
  ApiKeys,
  ConfirmRegenerateDialog,
  KeyturnOutlet,
  KeyturnProvider,
  useStateKeyStorage,
  type ApiKeysProps,
  type ButtonProps,
  type ConfirmRegenerateDialogProps,
  type KeyClient,
  type KeyField,
  type KeyInfo,
  type KeyService,
  type KeyturnComponents,
  type KeyturnOptions,
  type Locale,
  type RegenerateKeyButtonProps,
} from 'keyturn';
import * as lazy from 'keyturn/lazy';
import { createPostgresVault, type PostgresVault, type PostgresVaultOptions } from 'keyturn/server';
import { createRef, useState } from 'react';
import { messages, parts } from './names.js';

const locale: Locale = { lang: 'nl', dir: 'ltr', messages };

/** Interfaces that extend the components' props. */
export interface OwnCardProps extends KeyturnOptions {
  team: string;
}
export interface OwnButtonProps extends RegenerateKeyButtonProps {
  size: 'small';
}
export interface OwnDialogProps extends ConfirmRegenerateDialogProps {
  team: string;
}
export interface OwnListProps extends ApiKeysProps {
  team: string;
}

function OwnButton({ variant, busy, icon, children, ...rest }: ButtonProps) {
  return (
    <button {...rest} data-own={variant} aria-busy={busy}>
      {icon}
      {children}
    </button>
  );
}

const components: Required<KeyturnComponents> = {
  Button: OwnButton,
  TextField: ({ label, description, error, inputProps }) => (
    <label data-own="field">
      {label} <input {...inputProps} /> {description} {error}
    </label>
  ),
  Checkbox: ({ label, inputProps }) => (
    <label data-own="checkbox">
      <input {...inputProps} /> {label}
    </label>
  ),
  Radio: ({ label, inputProps }) => (
    <label data-own="radio">
      <input {...inputProps} /> {label}
    </label>
  ),
  Select: ({ label, options, value, onValueChange, controlProps, container }) => (
    <label data-own="select" title={container.tagName}>
      {label}
      <select {...controlProps} value={value} onChange={(event) => onValueChange(event.target.value)}>
        {options.map((option) => (
          <option key={option.value} {...option} />
        ))}
      </select>
    </label>
  ),
  Notice: ({ tone, icon, children, ...rest }) => (
    <div {...rest} data-own={tone}>
      {icon}
      {children}
    </div>
  ),
  Badge: ({ tone, icon, children, ...rest }) => (
    <span {...rest} data-own={tone}>
      {icon}
      {children}
    </span>
  ),
  Icon: ({ name, children }) => <i data-own={name}>{children}</i>,
  Card: (props) => <section {...props} data-own="card" />,
  DialogPanel: (props) => <section {...props} data-own="panel" />,
};

const look: KeyturnOptions = {
  locale,
  components,
  classNames: Object.fromEntries(parts.map((part) => [part, `host-${part}`])),
};

export const FIRST_KEY = 'held_key_0000000000000000';
export const buttonRef = createRef<HTMLButtonElement>();

export interface Backend {
  live: string;
  stored: string | null;
}

export type Page = 'card' | 'button' | 'reminder' | 'dialog' | 'away';

/** Keeps its key in React state, above its routes, and loads the dialog later. */
export function StateHost({ page, backend }: { page: Page; backend: Backend }) {
  const [id] = useState(() => `host:${Math.random()}`);
  const [value, setValue] = useState(backend.stored);
  const [open, setOpen] = useState(true);
  const storage = useStateKeyStorage({
    id,
    value,
    onChange: (key) => setValue(Object.assign(backend, { stored: key }).stored),
    isLoading: false,
    isError: false,
    savedAt: '2020-01-01T00:00:00Z',
  });
  const client: KeyClient = {
    regenerate: async (key) => Object.assign(backend, { live: `${key}1` }).live,
    verify: async (key) => key === backend.live,
  };
  return (
    <KeyturnProvider {...look} client={client} storage={storage}>
      {page === 'card' && <lazy.SecuritySettings checkOnMount />}
      {page === 'button' && <lazy.RegenerateKeyButton ref={buttonRef} title="Roll" />}
      {page === 'reminder' && <lazy.RotationReminder maxAgeDays={30} />}
      {page === 'dialog' && <ConfirmRegenerateDialog open={open} onOpenChange={setOpen} />}
      <KeyturnOutlet />
    </KeyturnProvider>
  );
}

const fields: KeyField[] = [
  { type: 'text', name: 'addresses', label: 'Addresses', maxLength: 40, defaultValue: '10.0.0.1' },
  { type: 'select', name: 'region', label: 'Region', options: [{ value: 'eu', label: 'Europe' }] },
  {
    type: 'checkboxes',
    name: 'scopes',
    label: 'Scopes',
    required: true,
    options: [{ value: 'read', label: 'Read', description: 'Only looks' }],
  },
  {
    type: 'levels',
    name: 'levels',
    label: 'Levels',
    groups: [{ label: 'Billing', options: [{ value: 'billing:read', label: 'Read' }] }],
    defaultValue: ['billing:read'],
  },
];

/** A paged service with fields, unique names, a rename, and a key that comes with an id. */
export function createList() {
  const rows: KeyInfo[] = [{ id: 'off', name: 'Off', hint: 'host_…0000', isDisabled: true }];
  const service: KeyService = {
    id: `host:${Math.random()}`,
    names: 'unique',
    fields,
    list: () =>
      allPages<KeyInfo, number>((index = 0) => ({
        keys: [{ ...rows[index]! }],
        next: index + 1 < rows.length ? index + 1 : null,
      })),
    async create({ name, values }) {
      const id = `row${rows.length}`;
      rows.push({ id, name, hint: 'host_…0001', ...values });
      return { id, apiKey: 'host_key_0000000000000001', extras: [{ label: 'Key id', value: 'AKIA1' }] };
    },
    rename: async (key, name) =>
      void Object.assign(
        rows.find(({ id }) => id === key.id)!,
        { name },
      ),
  };
  return {
    rows,
    whole: <ApiKeys {...look} onEvent={undefined} service={service} />,
    lazy: <lazy.ApiKeys locale={locale} components={components} service={service} />,
    whileUserLoads: [<ApiKeys service={null} />, <ApiKeys service={{ ...service, id: undefined }} />],
  };
}

/** Code that gives the vault its own `db`, and reads the options again. */
export async function openVault(
  options: PostgresVaultOptions,
): Promise<{ vault: PostgresVault; moved: number }> {
  const { rows } = await options.db.query('SELECT 1', []);
  const vault = createPostgresVault(options);
  if (rows.length) await vault.createTable();
  return { vault, moved: await vault.reencrypt() };
}
