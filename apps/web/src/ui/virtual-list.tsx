import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type ReactNode } from 'react';

interface VirtualListProps<Item> {
  label: string;
  items: readonly Item[];
  /** A first guess; each row is measured once it is drawn. */
  rowHeight: number;
  /** The position of a row to keep in view. */
  reveal?: number;
  className?: string;
  children: (item: Item) => ReactNode;
}

/** A scrolling list that draws only the rows in view. */
export function VirtualList<Item>({
  label,
  items,
  rowHeight,
  reveal = -1,
  className,
  children,
}: VirtualListProps<Item>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 12,
    useFlushSync: false,
  });
  useEffect(() => {
    if (reveal >= 0) virtualizer.scrollToIndex(reveal);
  }, [reveal, virtualizer]);
  return (
    <div
      ref={scroller}
      className={className}
      style={{ overflowY: 'auto', minHeight: 0 }}
      role="group"
      aria-label={label}
      tabIndex={0}
    >
      <ul style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <li
            key={index}
            data-index={index}
            ref={virtualizer.measureElement}
            style={{ position: 'absolute', top: start, width: '100%' }}
          >
            {children(items[index] as Item)}
          </li>
        ))}
      </ul>
    </div>
  );
}
