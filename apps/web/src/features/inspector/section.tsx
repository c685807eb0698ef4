import { ChevronDown, ChevronRight } from 'lucide-react';
import { createContext, use, type ReactNode } from 'react';
import { create } from 'zustand';

/** By the titles on the way to it, so that a section stays open from one field to the next. */
const useOpenSections = create<Partial<Record<string, boolean>>>(() => ({}));

export const SectionPath = createContext('');

/** @param used Something in it is set, which a dot shows while it is folded. */
export function Section({
  title,
  used,
  children,
}: {
  title: string;
  used: boolean;
  children: ReactNode;
}): ReactNode {
  const path = `${use(SectionPath)}/${title}`;
  const open = useOpenSections((sections) => sections[path] ?? false);
  return (
    <div className="section">
      <button
        type="button"
        className="section-title"
        aria-expanded={open}
        onClick={() => useOpenSections.setState({ [path]: !open })}
      >
        {open ? <ChevronDown /> : <ChevronRight />}
        {title}
        {used && !open && <span className="section-used" title="Something here is set" aria-hidden />}
      </button>
      {open && (
        <div className="form" role="group" aria-label={title}>
          <SectionPath value={path}>{children}</SectionPath>
        </div>
      )}
    </div>
  );
}
