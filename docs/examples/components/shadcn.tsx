// For Radix and for Base UI. Add alert, badge, button, card, checkbox, input, label and select, and import keyturn/presets/shadcn.css.
// In your select.tsx, add a `container` prop to SelectContent and pass it on: <SelectPrimitive.Portal container={container}>.
// Without it the popup goes to `body`, under the dialog.
import { Alert, AlertDescription } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Input } from '@/components/ui/input';
import { Label } from '@/components/ui/label';
import * as S from '@/components/ui/select';
import type { KeyturnComponents, TextFieldProps } from 'keyturn';
import type { ReactNode } from 'react';

const cx = (ours: string, { className = '' }: { className?: string }) => `${ours} ${className}`;
const LOOKS = { primary: 'default', danger: 'destructive', secondary: 'outline', quiet: 'ghost' } as const;
type FieldProps = Omit<TextFieldProps, 'inputProps'> & { id: string; isRow?: boolean; children: ReactNode };

const Field = ({ id, label, description, error, isRow, children }: FieldProps) => (
  <div className={isRow ? 'grid grid-cols-[auto_1fr] items-center gap-x-2 gap-y-1' : 'grid gap-2'}>
    {isRow && children}
    <Label htmlFor={id}>{label}</Label>
    {!isRow && children}
    {description && <p className="-col-end-1 text-sm text-muted-foreground">{description}</p>}
    {error && <p className="-col-end-1 text-sm text-destructive">{error}</p>}
  </div>
);

export const components: KeyturnComponents = {
  Button: ({ variant, busy, icon, children, ...props }) => (
    <Button {...props} variant={LOOKS[variant]} className={cx('aria-disabled:opacity-50', props)}>
      {busy ? <span className="size-4 animate-spin rounded-full border-2 border-current border-t-transparent" /> : icon}
      {children}
    </Button>
  ),
  TextField: ({ inputProps, ...texts }) => (
    <Field {...texts} id={inputProps.id}><Input {...inputProps} /></Field>
  ),
  Select: ({ options, value, onValueChange, container, controlProps, ...texts }) => (
    <Field {...texts} id={controlProps.id}>
      <S.Select value={value} onValueChange={(chosen) => onValueChange(chosen!)}>
        <S.SelectTrigger {...controlProps} className={cx('w-full', controlProps)}>
          <S.SelectValue>{options.find((option) => option.value === value)?.label}</S.SelectValue>
        </S.SelectTrigger>
        <S.SelectContent container={container}>
          {options.map(({ value, label }) => (
            <S.SelectItem key={value} value={value}>{label}</S.SelectItem>
          ))}
        </S.SelectContent>
      </S.Select>
    </Field>
  ),
  Checkbox: ({ inputProps: { type, onChange, ...input }, ...texts }) => (
    <Field {...texts} id={input.id} isRow><Checkbox {...input} onCheckedChange={onChange} /></Field>
  ),
  Radio: ({ inputProps, ...texts }) => (
    <Field {...texts} id={inputProps.id} isRow><input {...inputProps} className={cx('size-4 accent-primary', inputProps)} /></Field>
  ),
  Notice: ({ tone, icon, children, role = 'none', ...props }) => (
    <Alert {...props} role={role} variant={tone === 'danger' ? 'destructive' : 'default'} className={cx('mt-4', props)}>
      {icon}
      <AlertDescription>{children}</AlertDescription>
    </Alert>
  ),
  Badge: ({ tone, icon, children, ...props }) => (
    <Badge {...props} variant={tone === 'danger' ? 'destructive' : 'secondary'}>{icon}{children}</Badge>
  ),
  Card: (props) => (
    <Card {...props} className={cx('px-6 [--keyturn-title-size:1rem] [--keyturn-title-weight:600]', props)} />
  ),
  DialogPanel: (props) => (
    <div {...props} className={cx('rounded-lg border bg-background p-6 shadow-lg [--keyturn-title-weight:600]', props)} />
  ),
};
