import type { Settings } from '@entiform/core';
import { FORMAT_IDS, FORMATS, type FormatId } from '@entiform/import';
import type { ReactNode } from 'react';
import type { ReadOptions } from './import-service';

const NAMINGS: Record<Settings['naming'], string> = { snake_case: 'snake_case', asTyped: 'As typed' };

const ENCODINGS = [
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1253',
  'windows-1254',
  'shift_jis',
  'euc-kr',
  'gb18030',
  'big5',
];

interface ImportOptionsProps {
  options: ReadOptions;
  detected?: FormatId;
  onChange: (options: ReadOptions) => void;
}

export function ImportOptions({ options, detected, onChange }: ImportOptionsProps): ReactNode {
  const select = (
    label: string,
    key: 'from' | 'naming' | 'encoding',
    choices: [value: string, text: string][],
  ): ReactNode => (
    <label className="stack">
      <span className="help">{label}</span>
      <select
        className="input"
        value={options[key] ?? ''}
        onChange={({ target }) => onChange({ ...options, [key]: target.value || undefined })}
      >
        {choices.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
  const detect = detected && !options.from ? `Detected: ${FORMATS[detected].title}` : 'Detect';
  return (
    <div className="import-options">
      {select('Format', 'from', [
        ['', detect],
        ...FORMAT_IDS.map((id): [string, string] => [id, FORMATS[id].title]),
      ])}
      {select('Naming strategy', 'naming', Object.entries(NAMINGS))}
      {select('Encoding', 'encoding', [
        ['', 'Detect'],
        ...ENCODINGS.map((name): [string, string] => [name, name]),
      ])}
    </div>
  );
}
