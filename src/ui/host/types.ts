import type {
  ButtonHTMLAttributes,
  ComponentType,
  HTMLAttributes,
  InputHTMLAttributes,
  MouseEvent,
  ReactNode,
  RefCallback,
} from 'react';
import type { Part } from '../theme.js';

/** Props to spread on an element. Design systems have their own meanings for the names that are left out. */
type ElementProps<Attributes> = Omit<Attributes, 'color' | 'size' | 'title' | 'onChange'> & {
  'data-keyturn': Part;
  'data-state'?: string;
  /** On a button, `danger` if it destroys something, whatever its variant. */
  'data-tone'?: Tone;
};
type BoxProps = ElementProps<Omit<HTMLAttributes<HTMLElement>, 'defaultValue'>>;
type InputAttributes = Pick<
  InputHTMLAttributes<HTMLInputElement>,
  'id' | 'className' | 'form' | 'name' | 'dir' | 'aria-invalid' | 'aria-required'
>;

export type ButtonVariant = 'primary' | 'danger' | 'secondary' | 'quiet';
export type Tone = 'danger' | 'warning' | 'success' | 'neutral';
export type IconName =
  'alert' | 'check' | 'chevron' | 'clock' | 'copy' | 'download' | 'info' | 'key' | 'spinner' | 'stop';

export interface ButtonProps extends ElementProps<ButtonHTMLAttributes<HTMLButtonElement>> {
  variant: ButtonVariant;
  /** Its request is running. Show that without `disabled`, which would drop the focus. */
  busy: boolean;
  icon?: ReactNode;
  'data-variant': ButtonVariant;
  /** Only `RegenerateKeyButton` has one. */
  ref?: RefCallback<HTMLButtonElement>;
  // A method, so that it fits a host's onClick for any kind of element.
  onClick(event?: MouseEvent<HTMLElement>): void;
}

interface FieldProps {
  label: string;
  description?: string;
  /** What is wrong with the entry. */
  error?: string;
}

export interface TextFieldProps extends FieldProps {
  /** The field for a pasted key has no `value`: React would write the key into an attribute. */
  inputProps: ElementProps<InputAttributes> &
    Pick<
      InputHTMLAttributes<HTMLInputElement>,
      'readOnly' | 'maxLength' | 'spellCheck' | 'autoComplete' | 'onChange' | 'onKeyDown'
    > & {
      id: string;
      type: 'text' | 'search';
      value?: string;
    };
}

export interface CheckboxProps extends FieldProps {
  inputProps: ElementProps<InputAttributes> & {
    id: string;
    type: 'checkbox' | 'radio';
    checked: boolean;
    /** Call it when the person presses the control. It reads no argument. */
    onChange: () => void;
  };
}

/** One radio button. Those of a group share `inputProps.name`. */
export type RadioProps = CheckboxProps;

export interface SelectProps extends FieldProps {
  /** No value is empty, since some selects take that for "nothing chosen". */
  options: { value: string; label: string }[];
  value: string;
  onValueChange: (value: string) => void;
  controlProps: ElementProps<InputAttributes> & { id: string };
  /** Portal the popup into this. Anywhere else it would be under the dialog, and out of the keyboard's reach. */
  container: HTMLElement;
}

/** For `Notice` and `Badge`. */
export interface NoticeProps extends BoxProps {
  tone: Tone;
  icon?: ReactNode;
}
export type BadgeProps = NoticeProps;

export interface IconProps {
  name: IconName;
  'data-keyturn': 'icon';
  'data-icon': IconName;
  'aria-hidden': true;
  className?: string;
  /** Our own drawing, for a name that you have none for. */
  children: ReactNode;
}

export type CardProps = BoxProps;
export type DialogPanelProps = BoxProps;

export interface PropsByComponent {
  Button: ButtonProps;
  TextField: TextFieldProps;
  Checkbox: CheckboxProps;
  Radio: RadioProps;
  Select: SelectProps;
  Notice: NoticeProps;
  Badge: BadgeProps;
  Icon: IconProps;
  Card: CardProps;
  DialogPanel: DialogPanelProps;
}

/** A host's own components, to draw the kit with. */
export type KeyturnComponents = { [Name in keyof PropsByComponent]?: ComponentType<PropsByComponent[Name]> };

export type AnyProps = Record<string, unknown>;

/** Where a field has the props for its element. Other components have them at the top. */
export const NESTED_PROPS = ['inputProps', 'controlProps'];
