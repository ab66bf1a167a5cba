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

/** The name of a `--keyturn-<token>`. The top of `keyturn/styles.css` has each default. */
export type Token = (typeof tokens)[number];

/**
 * Every `data-keyturn="<part>"`. Each button also has a `data-variant`, and `aria-disabled` while it waits.
 * Only `done` is natively disabled.
 *
 * - `root`: The card. `data-state` is `loading`, `ready`, `saving`, `empty` or `dead`. With a `service` it has
 *   `signed_out` and `error` in place of `saving` and `dead`
 * - `title`, `description`: The heading and text of the card or the dialog
 * - `key-row`, `current-key`, `age`: The box with the masked key and its age. In `ApiKeys` the box has
 *   `data-placeholder`: `loading` or `empty`
 * - `show-key`, `copy-current`: The buttons of a `readable` key. Its `key-row` has `data-state`: `masked` or `shown`
 * - `help`: The `children` of `SecuritySettings`
 * - `notice`: Why the card has no working key or no list, or what was just done. `data-tone` is `danger`,
 *   `warning` or `success`. While the key may have changed, `data-state` is `unknown`
 * - `not-loaded`: With `keyturn/lazy`, the message that the dialog could not be fetched
 * - `get-key`: The link that `getKeyUrl` makes
 * - `key-list`, `key-item`: The list, and one key with its `data-id`. `data-state` is `active`, `due`,
 *   `expiring`, `expired` or `unseen`. It may have `data-disabled`, and `data-mark`: `new` or `replaced`
 * - `toolbar`, `key-count`, `search`: The bar above the list. It has a search when there are more than ten keys
 * - `no-match`: The message that a search found nothing
 * - `key-values`, `key-value`: A key's scopes or other values, in the list or the dialog
 * - `key-details`, `key-title`, `key-name`, `key-hint`, `key-badge`, `key-dates`: The text of an item
 * - `row-actions`, `rename`, `revoke`: The box around an item's buttons, Rename and Revoke. Regenerate is a `trigger`.
 *   The card of one key has `revoke` in its footer
 * - `create`, `reload`: The list's buttons
 * - `name-input`, `lifetime`, `grace`: The fields of the question. The last two are a `<select>`
 * - `last-used`: The dialog's note that the key was used in the last week
 * - `field`, `field-input`, `field-select`: One of your `fields`, with its `data-name`, and its control
 * - `options`, `option-group`, `option-label`, `option`: The checkboxes or levels of a field, one group of
 *   levels, and one checkbox or radio button
 * - `extra`, `extra-value`, `copy-extra`: One of a new key's `extras`
 * - `old-key`, `revoke-old`: What became of the old key, shown under the new one. `data-state` is `checking`,
 *   `stopped`, `expiring`, `disabled`, `active` or `unknown`. `revoke-old` is its button, shown if the old key
 *   was not revoked
 * - `footer`, `warning`, `trigger`: The foot of the card, its text, and the button that opens the dialog
 * - `reminder`, `reminder-text`, `rotate-now`, `snooze`: The reminder and its buttons
 * - `field-description`: The help under a field
 * - `overlay`: The backdrop, which contains the dialog
 * - `dialog`: `data-step` is `confirm`, `pending`, `reveal` or `error`
 * - `panel`: Your own `DialogPanel`
 * - `content`, `step`, `body`: Wrappers for layout. `content` is the inside of the dialog, or of your own
 *   `Card`. `step` holds `body`, `status`, `new-key-row` and the buttons, and `body` scrolls. With `unstyled`,
 *   each of these and `row-actions` is drawn only if `classNames` has a class for it
 * - `status`: The dialog's progress or last result, such as "Copied", with a `data-tone`. Empty at first
 * - `actions`, `confirm`, `cancel`: The dialog's last row, "Yes, Regenerate", and Cancel or Close
 * - `new-key-row`, `new-key`: The wrapper around the new key and its buttons, and the whole key
 * - `key-actions`: The row with Copy and Download, or the one in a notice
 * - `copy`, `download`: `copy` has `data-state` `idle`, `copied` or `failed`
 * - `not-saved`, `save-again`: The warning that storage did not take the key, and its button
 * - `acknowledge-label`, `acknowledge`, `done`: "I have saved it", its checkbox, and the button that it unlocks
 * - `error`, `retry`, `check-again`: The outcome, with its `data-code` and `data-tone` (`danger`, `warning` or
 *   `neutral`), and its buttons
 * - `key-form`, `key-label`, `key-input`, `key-submit`, `key-problem`: The paste form
 * - `icon`: Each inline SVG
 */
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
  | 'row-actions'
  | 'help'
  | 'new-key-row'
  | 'show-key'
  | 'copy-current';
