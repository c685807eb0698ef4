import * as query from '@tanstack/react-query';

// TanStack Query bound to one client. With no provider at the root, the editor's first screen does not load it.

// The server is often on this machine, so the browser's idea of being offline says nothing about reaching it.
export const queryClient = new query.QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
});
queryClient.mount();

export function useQuery<Data>(options: query.UseQueryOptions<Data>): query.UseQueryResult<Data> {
  return query.useQuery(options, queryClient);
}

export function useMutation<Data, Input = void>(
  options: query.UseMutationOptions<Data, Error, Input>,
): query.UseMutationResult<Data, Error, Input> {
  return query.useMutation(options, queryClient);
}
