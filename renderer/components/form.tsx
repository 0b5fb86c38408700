import {
  type ComponentProps,
  type JSX,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type Ref,
  useId,
  useState,
} from 'react';
import { useTranslate } from '../state/translation';
import { Button } from './button';

interface FormProps extends Omit<ComponentProps<'form'>, 'onSubmit'> {
  /** Fields are read only now, so a password is never in React's state or in the page's markup. */
  onSubmit: (field: (name: string) => string) => void;
}

export function Form({ onSubmit, ...rest }: FormProps): JSX.Element {
  return (
    <form
      className="stack"
      {...rest}
      onKeyDown={(event) => {
        // This Enter confirms an input method's candidate.
        if (event.key === 'Enter' && (event.nativeEvent.isComposing || event.keyCode === 229)) event.preventDefault();
      }}
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        onSubmit((name) => (data.get(name) as string | null) ?? '');
      }}
    />
  );
}

interface FieldProps extends ComponentProps<'input'> {
  label: string;
  hint?: string;
  after?: ReactNode;
}

export function Field({ label, hint, after, ...input }: FieldProps): JSX.Element {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="control">
        <input id={id} aria-describedby={hint && `${id}-hint`} autoCapitalize="off" {...input} />
        {after}
      </div>
      {hint && (
        <p id={`${id}-hint`} className="hint" aria-live="polite">
          {hint}
        </p>
      )}
    </div>
  );
}

interface PasswordProps {
  needsCode: boolean;
  autoFocus?: boolean;
  ref?: Ref<HTMLInputElement>;
}

export function PasswordFields({ needsCode, ...input }: PasswordProps): JSX.Element {
  const t = useTranslate();
  const [visible, setVisible] = useState(false);
  const [capsLock, setCapsLock] = useState(false);
  const watchCapsLock = (event: KeyboardEvent | MouseEvent): void => setCapsLock(event.getModifierState('CapsLock'));
  return (
    <>
      <Field
        {...input}
        label={t('signIn.password')}
        name="password"
        type={visible ? 'text' : 'password'}
        autoComplete="current-password"
        hint={capsLock ? t('signIn.capsLock') : undefined}
        onKeyDown={watchCapsLock}
        onKeyUp={watchCapsLock}
        onClick={watchCapsLock}
        after={
          <Button icon={visible ? 'eyeOff' : 'eye'} onClick={() => setVisible(!visible)}>
            {t(visible ? 'signIn.hidePassword' : 'signIn.showPassword')}
          </Button>
        }
      />
      {needsCode && (
        <Field label={t('signIn.code')} name="code" inputMode="numeric" autoComplete="one-time-code" autoFocus />
      )}
    </>
  );
}

export function Check({ label, hint, ...input }: Omit<FieldProps, 'after'>): JSX.Element {
  return (
    <label className="check">
      <input type="checkbox" {...input} />
      <span>
        {label} {hint && <small>{hint}</small>}
      </span>
    </label>
  );
}

const reveal = (element: HTMLElement | null): void => {
  const row = element?.parentElement;
  if (row) row.scrollLeft = element.offsetLeft - row.offsetLeft - (row.clientWidth - element.clientWidth) / 2;
};

interface ChoicesProps<Value extends string> {
  label: string;
  options: { value: Value; label: string }[];
  value: Value | undefined;
  disabled?: boolean;
  /** In one row that scrolls. */
  isStrip?: boolean;
  onChoose: (value: Value) => void;
}

/** Radio buttons drawn as chips. Clicking the one that is already selected also counts as choosing it. */
export function Choices<Value extends string>({
  label,
  options,
  value,
  disabled,
  isStrip,
  onChoose,
}: ChoicesProps<Value>): JSX.Element {
  const name = useId();
  return (
    <fieldset className={`choices ${isStrip ? 'strip' : ''}`} disabled={disabled}>
      <legend>{label}</legend>
      {options.map((option) => (
        <label key={option.value} ref={isStrip && option.value === value ? reveal : undefined}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            readOnly
            onClick={() => onChoose(option.value)}
          />
          {option.label}
        </label>
      ))}
    </fieldset>
  );
}
