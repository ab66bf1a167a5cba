import {
  Button,
  ChakraProvider,
  defaultSystem,
  Field,
  Input,
  NativeSelect,
  RadioGroup,
} from '@chakra-ui/react';
import type { KeyturnComponents } from 'keyturn';
import type { ReactNode } from 'react';
import { showPage } from './page.jsx';

const components: KeyturnComponents = {
  Button: ({ variant, busy, icon, children, ...props }) => (
    <Button {...props} variant={variant === 'primary' ? 'solid' : 'outline'}>
      {!busy && icon}
      {children}
    </Button>
  ),
  TextField: ({ label, error, inputProps }) => (
    <Field.Root invalid={!!error} ids={{ control: inputProps.id }}>
      <Field.Label>{label}</Field.Label>
      <Input {...inputProps} />
      <Field.ErrorText>{error}</Field.ErrorText>
    </Field.Root>
  ),
  Select: ({ label, options, value, onValueChange, controlProps }) => (
    <NativeSelect.Root>
      <NativeSelect.Field
        {...controlProps}
        aria-label={label}
        value={value}
        onChange={({ target }) => onValueChange(target.value)}
      >
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </NativeSelect.Field>
    </NativeSelect.Root>
  ),
  Radio: ({ label, inputProps: { checked, onChange, ...input } }) => (
    <RadioGroup.Root value={checked ? 'on' : null} onValueChange={onChange}>
      <RadioGroup.Item value="on">
        <RadioGroup.ItemHiddenInput data-keyturn={input['data-keyturn']} />
        <RadioGroup.ItemIndicator />
        <RadioGroup.ItemText>{label}</RadioGroup.ItemText>
      </RadioGroup.Item>
    </RadioGroup.Root>
  ),
};

showPage({
  components,
  Theme: ({ children }: { children: ReactNode }) => (
    <ChakraProvider value={defaultSystem}>{children}</ChakraProvider>
  ),
});
