import { useId, type ReactNode } from 'react';
import { classNames } from '../../ui/class-names';
import { POSTGRES, resolve, type AnyForm, type Plain, type Scope } from './form';
import { Section } from './section';

interface FormViewProps {
  form: AnyForm;
  value: Plain;
  scope: Scope;
  /** A key set to `undefined` is to be removed. */
  onPatch: (patch: Plain) => void;
}

type Entry = [key: string, control: AnyForm[string]];

function isSet(value: unknown): boolean {
  return value !== undefined && !(Array.isArray(value) && value.length === 0);
}

/** The common controls, then a folded section for each kind of the rest. A viewer sees only what is set. */
export function FormView(props: FormViewProps): ReactNode {
  const { form, value, scope } = props;
  const shown = Object.entries(form).filter(
    ([key, { Input, when }]) =>
      Input && (isSet(value[key]) || (!scope.readOnly && (when?.(value, scope) ?? true))),
  );
  const inSection = (title: string | undefined): Entry[] =>
    shown.filter(([, { section }]) => resolve(section, value, scope) === title);
  const titles = [...new Set(shown.flatMap(([, { section }]) => resolve(section, value, scope) ?? []))];
  titles.sort((a, b) => Number(a === POSTGRES) - Number(b === POSTGRES));
  return (
    <>
      <Controls {...props} entries={inSection(undefined)} />
      {titles.map((title) => (
        <Section
          key={title}
          title={title}
          used={inSection(title).some(([key]) => key !== 'kind' && isSet(value[key]))}
        >
          <Controls {...props} entries={inSection(title)} />
        </Section>
      ))}
    </>
  );
}

/** Checkboxes that follow each other share a line, unless they have help to give. */
function Controls({ entries, ...props }: FormViewProps & { entries: Entry[] }): ReactNode {
  const isBare = ([, { layout, help }]: Entry): boolean => layout === 'flag' && !help;
  const runs: [Entry, ...Entry[]][] = [];
  for (const entry of entries) {
    const last = runs.at(-1);
    if (last && isBare(last[0]) && isBare(entry)) last.push(entry);
    else runs.push([entry]);
  }
  return runs.flatMap((run) => {
    const controls = run.map((entry) => <ControlView key={entry[0]} entry={entry} {...props} />);
    return isBare(run[0]) ? (
      <div key={run[0][0]} className="checks">
        {controls}
      </div>
    ) : (
      controls
    );
  });
}

function ControlView({
  entry: [key, control],
  value: owner,
  scope,
  onPatch,
}: FormViewProps & { entry: Entry }): ReactNode {
  const id = useId();
  const { label, layout, Input, also, within } = control;
  if (!Input) return null;
  const help = resolve(control.help, owner, scope);
  const helpId = help && `${id}-help`;
  const input = (
    <Input
      id={id}
      label={label}
      describedBy={helpId}
      value={owner[key]}
      owner={owner}
      scope={within ? { ...scope, ...within(owner, scope) } : scope}
      onChange={(next) => onPatch({ [key]: next, ...also?.(next, owner, scope) })}
    />
  );
  const helpLine = help && (
    <p id={helpId} className="help">
      {help}
    </p>
  );
  if (layout === 'block')
    return (
      <>
        {helpLine}
        {input}
      </>
    );
  if (layout === 'flag')
    return help ? (
      <div className="flag-with-help">
        {input}
        {helpLine}
      </div>
    ) : (
      input
    );
  return (
    <div className={classNames('labelled', layout === 'wide' && 'wide')}>
      <label className="label" htmlFor={id}>
        {label}
      </label>
      {input}
      {helpLine}
    </div>
  );
}
