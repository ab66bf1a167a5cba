// This needs only Bootstrap's stylesheet.
import type { KeyturnComponents, RadioProps, TextFieldProps } from 'keyturn';
import type { CSSProperties } from 'react';

const cx = (ours: string, { className = '' }: { className?: string }) => `${ours} ${className}`;
const LOOKS = { primary: 'primary', danger: 'danger', secondary: 'secondary', quiet: 'link' };
const TONES = { danger: 'danger', warning: 'warning', success: 'success', neutral: 'secondary' };

const tokens = {
  '--keyturn-font-size': '1rem',
  '--keyturn-font-weight': 500,
  '--keyturn-radius': 'var(--bs-border-radius)',
  '--keyturn-text-muted': 'var(--bs-secondary-color)',
  '--keyturn-surface-muted': 'var(--bs-tertiary-bg)',
  '--keyturn-border': 'var(--bs-border-color)',
  '--keyturn-focus': 'var(--bs-primary)',
  '--keyturn-danger-text': 'var(--bs-danger-text-emphasis)',
  '--keyturn-success-text': 'var(--bs-success-text-emphasis)',
} as CSSProperties;

const Help = ({ description, error }: Pick<TextFieldProps, 'description' | 'error'>) => (
  <>
    {description && <div className="form-text">{description}</div>}
    {error && <div className="invalid-feedback d-block">{error}</div>}
  </>
);

const Choice = ({ label, inputProps, ...help }: RadioProps) => (
  <div className="form-check mb-0">
    <input {...inputProps} className={cx('form-check-input', inputProps)} />
    <label className="form-check-label" htmlFor={inputProps.id}>{label}</label>
    <Help {...help} />
  </div>
);

export const components: KeyturnComponents = {
  Button: ({ variant, busy, icon, children, ...props }) => {
    const quiet = props['data-tone'] ? 'link text-danger-emphasis' : props['data-keyturn'] === 'snooze' && 'link text-reset';
    const look = (variant === 'quiet' && quiet) || LOOKS[variant];
    return (
      <button {...props} className={cx(`btn btn-${look} ${props['aria-disabled'] ? 'opacity-50' : ''}`, props)}>
        <span className="d-flex align-items-center gap-2">
          {busy ? <span className="spinner-border spinner-border-sm" /> : icon}
          {children}
        </span>
      </button>
    );
  },
  TextField: ({ label, inputProps, ...help }) => (
    <div>
      <label className="form-label" htmlFor={inputProps.id}>{label}</label>
      <input {...inputProps} className={cx(`form-control ${help.error ? 'is-invalid' : ''}`, inputProps)} />
      <Help {...help} />
    </div>
  ),
  Select: ({ label, options, value, onValueChange, controlProps, ...help }) => (
    <div>
      <label className="form-label" htmlFor={controlProps.id}>{label}</label>
      <select {...controlProps} className={cx('form-select', controlProps)} value={value} onChange={({ target }) => onValueChange(target.value)}>
        {options.map(({ value, label }) => (
          <option key={value} value={value}>{label}</option>
        ))}
      </select>
      <Help {...help} />
    </div>
  ),
  Checkbox: Choice,
  Radio: Choice,
  Notice: ({ tone, icon, ...props }) => <div {...props} className={cx(`alert alert-${TONES[tone]} mt-3 mb-0`, props)} />,
  Badge: ({ tone, icon, ...props }) => <span {...props} className={cx(`badge text-bg-${TONES[tone]}`, props)} />,
  Card: (props) => <div {...props} className={cx('card p-3', props)} style={tokens} />,
  DialogPanel: (props) => <div {...props} className={cx('card rounded-3 p-3', props)} style={tokens} />,
};
