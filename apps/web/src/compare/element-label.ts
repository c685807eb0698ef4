import { locate, type Diagram, type Located } from '@entiform/core';
import { headingOf, ruleSummary } from '../inspector/summaries';

/** Names an element among all those of a diagram: `Customer.email`, `Order: index (customer, createdAt)`. */
export function elementLabel(diagram: Diagram, located: Located): string {
  const owner = locate(diagram, located.parent ?? '');
  const prefix = owner && elementLabel(diagram, owner);
  if (located.list === 'notes') return `Note: ${located.element.text.slice(0, 60)}`;
  if (located.list === 'indexes' || located.list === 'constraints') {
    const { title, detail = '' } = ruleSummary(diagram, located.element);
    return `${prefix}: ${title.toLowerCase()} ${located.element.name ?? `(${detail.slice(0, 60)})`}`;
  }
  const { title } = headingOf(located);
  return owner ? `${prefix}.${title}` : title;
}
