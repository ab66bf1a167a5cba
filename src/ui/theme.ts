/** Every `--keyturn-<token>`. The dialog carries these across its portal. */
export const tokens = [
  'surface',
  'surface-muted',
  'text',
  'text-muted',
  'border',
  'accent',
  'on-accent',
  'danger',
  'on-danger',
  'danger-text',
  'warning-surface',
  'warning-text',
  'overlay',
  'font',
  'font-mono',
  'font-size',
  'font-weight',
  'line-height',
  'radius',
  'space',
  'border-width',
  'dialog-width',
  'shadow',
  'z-index',
  'dialog-surface',
  'button-surface',
  'button-text',
  'button-border',
  'input-border',
  'focus',
  'danger-surface',
  'success-text',
  'success-surface',
  'title-size',
  'title-weight',
  'card-radius',
  'dialog-radius',
  'button-radius',
  'button-padding-x',
  'button-padding-y',
  'card-shadow',
  'button-shadow',
] as const;

export type Token = (typeof tokens)[number];

/** Every `data-keyturn="<part>"`. */
export type Part =
  | 'root'
  | 'title'
  | 'description'
  | 'key-row'
  | 'current-key'
  | 'age'
  | 'notice'
  | 'footer'
  | 'warning'
  | 'trigger'
  | 'reminder'
  | 'reminder-text'
  | 'rotate-now'
  | 'snooze'
  | 'overlay'
  | 'dialog'
  | 'actions'
  | 'status'
  | 'confirm'
  | 'cancel'
  | 'new-key'
  | 'key-actions'
  | 'copy'
  | 'download'
  | 'not-saved'
  | 'save-again'
  | 'acknowledge-label'
  | 'acknowledge'
  | 'done'
  | 'error'
  | 'retry'
  | 'check-again'
  | 'key-form'
  | 'key-label'
  | 'key-input'
  | 'key-submit'
  | 'key-problem'
  | 'icon'
  | 'get-key'
  | 'key-list'
  | 'key-item'
  | 'key-details'
  | 'key-name'
  | 'key-hint'
  | 'key-badge'
  | 'key-dates'
  | 'revoke'
  | 'create'
  | 'reload'
  | 'name-input'
  | 'lifetime'
  | 'grace'
  | 'old-key'
  | 'revoke-old'
  | 'panel'
  | 'content'
  | 'step'
  | 'body'
  | 'field-description'
  | 'rename'
  | 'field'
  | 'field-input'
  | 'field-select'
  | 'options'
  | 'option-group'
  | 'option-label'
  | 'option'
  | 'key-values'
  | 'key-value'
  | 'last-used'
  | 'search'
  | 'extra'
  | 'extra-value'
  | 'copy-extra'
  | 'toolbar'
  | 'key-count'
  | 'no-match'
  | 'key-title'
  | 'not-loaded'
  | 'row-actions';
