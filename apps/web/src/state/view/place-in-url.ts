import { leaveFocus, useView } from './view-store';

/** The keys of the view that say where in the diagram this person is. Each is a parameter of the query string. */
const PLACE_KEYS = ['area', 'focus', 'ask'] as const;

type Place = Partial<Record<(typeof PLACE_KEYS)[number], string>> & { mode?: 'entities' | 'tables' };

/** Such as `?area=billing`. The fragment is taken: it holds the token. */
export function placeQuery(place: Place = useView.getState()): string {
  const query = new URLSearchParams();
  for (const key of PLACE_KEYS) if (place[key] !== undefined) query.set(key, place[key]);
  // A join table has a box only among the tables.
  if (place.focus !== undefined && place.mode === 'tables') query.set('view', 'tables');
  return query.size > 0 ? `?${query}` : '';
}

function placeInUrl(): Place {
  const query = new URLSearchParams(location.search);
  return {
    ...Object.fromEntries(PLACE_KEYS.map((key) => [key, query.get(key) ?? undefined])),
    ...(query.has('focus') && { mode: query.get('view') === 'tables' ? 'tables' : 'entities' }),
  };
}

/** Marks a step of the history that has an earlier place in the same diagram behind it. */
const STEP = 'step';

/** Goes to the place before. From one that a link led to, that is out of its focus. */
export function goBack(): void {
  if (history.state === STEP) history.back();
  else leaveFocus();
}

/** Goes to the place that the URL names. From then on each move is a step for Back. Returns the way to stop. */
export function keepPlaceInUrl(): () => void {
  const { pathname } = location;
  const isBehind = (): boolean => location.pathname === pathname && placeQuery() !== placeQuery(placeInUrl());
  const read = (): void => {
    if (isBehind()) useView.setState({ ...placeInUrl(), editing: undefined });
  };
  const write = (): void => {
    if (isBehind()) history.pushState(STEP, '', pathname + placeQuery() + location.hash);
  };
  read();
  addEventListener('popstate', read);
  // Later, so that one action that sets several keys in turn is one step.
  const stop = useView.subscribe(
    (next, last) => placeQuery(next) !== placeQuery(last) && queueMicrotask(write),
  );
  return () => {
    stop();
    removeEventListener('popstate', read);
  };
}
