import type { PlanNode } from './plan';

/**
 * Sets `ownTime` from the nodes' total times.
 *
 * A child's time is part of its parent's, but for a CTE or an InitPlan: those are listed under one node and run
 * when some other node first needs them, so their time is taken from the nodes that use them.
 */
export function assignOwnTimes(root: PlanNode, mentions: (node: PlanNode, subplan: string) => boolean): void {
  const onDemand = (node: PlanNode): boolean => /^(?:CTE|InitPlan) /.test(node.subplan ?? '');
  const nodes = withDescendants(root);
  for (const { actual, children } of nodes) {
    if (!actual) continue;
    const inside = children.filter((child) => !onDemand(child));
    actual.ownTime =
      actual.totalTime - inside.reduce((sum, child) => sum + (child.actual?.totalTime ?? 0), 0);
  }
  for (const holder of nodes) {
    for (const subplan of holder.children.filter(onDemand)) {
      const others = holder.children.filter((child) => child !== subplan).flatMap(withDescendants);
      const users = [holder, ...others].filter((node) => mentions(node, subplan.subplan ?? ''));
      users.sort((a, b) => (b.actual?.ownTime ?? 0) - (a.actual?.ownTime ?? 0));
      let owed = subplan.actual?.totalTime ?? 0;
      for (const { actual } of [...users, holder]) {
        if (!actual) continue;
        const paid = Math.min(owed, Math.max(actual.ownTime, 0));
        actual.ownTime -= paid;
        owed -= paid;
      }
    }
  }
  // Times per loop are rounded to a microsecond, so many loops can add up to more than the parent took.
  for (const { actual } of nodes) if (actual) actual.ownTime = Math.max(actual.ownTime, 0);
}

function withDescendants(node: PlanNode): PlanNode[] {
  return [node, ...node.children.flatMap(withDescendants)];
}
