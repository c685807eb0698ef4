import type { ReactNode } from 'react';
import { LiveInput } from '../../../parts/live-input';

interface NumberInputProps {
  label: string;
  value: number | undefined;
  placeholder?: string;
  max?: number;
  onChange: (value: number | undefined) => void;
}

const digitsOf = (text: string): string => text.replace(/[\s,_]/g, '');

/** A whole number, with or without separators. Empty is no number. */
export function NumberInput({ label, value, placeholder, max = 1e9, onChange }: NumberInputProps): ReactNode {
  return (
    <span className="sandbox-number">
      <LiveInput
        aria-label={label}
        inputMode="numeric"
        placeholder={placeholder}
        value={value?.toLocaleString('en') ?? ''}
        validate={(text) =>
          /^\d*$/.test(digitsOf(text)) && Number(digitsOf(text)) <= max
            ? undefined
            : `0 to ${max.toLocaleString('en')}`
        }
        onChange={(text) => onChange(digitsOf(text) === '' ? undefined : Number(digitsOf(text)))}
      />
    </span>
  );
}
