/** Makes changes and remembers how to take them back, so that a statement that fails halfway leaves nothing. */
export class Journal {
  private undo: (() => void)[] = [];

  set<Target extends object>(target: Target, patch: Partial<Target>): void {
    const before: Partial<Target> = {};
    for (const key in patch) before[key] = target[key];
    Object.assign(target, patch);
    this.undo.push(() => Object.assign(target, before));
  }

  insert<Item>(list: Item[], item: Item, position = list.length): void {
    if (position === list.length) list.push(item);
    else list.splice(position, 0, item);
    this.undo.push(() => list.splice(position, 1));
  }

  remove<Item>(list: Item[], item: Item): void {
    const position = list.lastIndexOf(item);
    if (position < 0) return;
    list.splice(position, 1);
    this.undo.push(() => list.splice(position, 0, item));
  }

  /** `undefined` removes the key. */
  put<Value>(map: Map<string, Value>, key: string, value: Value | undefined): void {
    const store = (stored: Value | undefined): unknown =>
      stored === undefined ? map.delete(key) : map.set(key, stored);
    const before = map.get(key);
    store(value);
    this.undo.push(() => store(before));
  }

  mark(): number {
    return this.undo.length;
  }

  rollBack(mark: number): void {
    while (this.undo.length > mark) this.undo.pop()?.();
  }

  /** Lets go of what will never be taken back. */
  commit(): void {
    this.undo = [];
  }
}
