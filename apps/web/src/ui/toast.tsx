import type { ReactNode } from 'react';
import { create } from 'zustand';

const useToast = create<{ message?: string }>(() => ({}));
let timer: ReturnType<typeof setTimeout> | undefined;

/** Shows a line for about as long as it takes to read. */
export function toast(message: string): void {
  useToast.setState({ message });
  clearTimeout(timer);
  timer = setTimeout(() => useToast.setState({ message: undefined }), 2500 + message.length * 50);
}

export function Toasts(): ReactNode {
  const message = useToast((state) => state.message);
  return (
    <div className="toasts" aria-live="polite">
      {message && <p className="toast">{message}</p>}
    </div>
  );
}
