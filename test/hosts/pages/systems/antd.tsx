import { Button, Checkbox, Form, Input, Radio, Select } from 'antd';
import type { KeyturnComponents } from 'keyturn';
import type { ReactNode } from 'react';
import { showPage } from './page.jsx';

const components: KeyturnComponents = {
  Button: ({ variant, busy, type, ...props }) => (
    <Button {...props} htmlType={type} type={variant === 'primary' ? 'primary' : 'default'} loading={busy} />
  ),
  TextField: ({ label, error, inputProps }) => (
    <Form.Item label={label} htmlFor={inputProps.id} help={error}>
      <Input {...inputProps} />
    </Form.Item>
  ),
  Select: ({ label, options, value, onValueChange, container, controlProps }) => (
    <Form.Item label={label} htmlFor={controlProps.id}>
      <Select
        {...controlProps}
        {...{ options, value }}
        onChange={onValueChange}
        getPopupContainer={() => container}
      />
    </Form.Item>
  ),
  Checkbox: ({ label, inputProps }) => <Checkbox {...inputProps}>{label}</Checkbox>,
  Radio: ({ label, inputProps }) => <Radio {...inputProps}>{label}</Radio>,
};

showPage({ components, Theme: ({ children }: { children: ReactNode }) => children });
