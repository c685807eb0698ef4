import { use, useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { PartName } from './boundary';
import { Loading } from './states';

type LazyPart<Props> = ComponentType<Props> & { preload: () => void };

/**
 * A component whose code is loaded when it is first shown. A failure goes to the nearest boundary. Unlike React's
 * `lazy`, it does not hold its placeholder for 300 ms after the code has come.
 */
export function lazyPart<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  placeholder?: (props: Props) => ReactNode,
): LazyPart<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const fetchOnce = async (): Promise<void> => {
    Loaded ??= await load();
  };
  function Part(props: Props): ReactNode {
    const name = use(PartName);
    const [state, setState] = useState<{ ready?: boolean; failure?: Error }>({ ready: Loaded !== undefined });
    useEffect(() => {
      if (!state.ready)
        fetchOnce().then(
          () => setState({ ready: true }),
          (failure: Error) => setState({ failure }),
        );
    }, [state.ready]);
    if (state.failure) throw state.failure;
    if (Loaded) return <Loaded {...props} />;
    return placeholder ? placeholder(props) : <Loading>{`Loading ${name}…`}</Loading>;
  }
  // If it fails to load ahead, that is told when it is shown.
  return Object.assign(Part, { preload: () => void fetchOnce().catch(() => undefined) });
}
