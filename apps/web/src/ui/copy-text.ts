import { toast } from './toast';

/** Copies text and says so. Pages served over plain HTTP have no `navigator.clipboard`, but can still raise a copy event. */
export async function copyText(text: string, what: string): Promise<void> {
  const copied = await Promise.resolve()
    .then(() => navigator.clipboard.writeText(text))
    .then(
      () => true,
      () => copyThroughEvent(text),
    );
  toast(copied ? `Copied ${what}` : 'The browser refused to copy. Select the text and copy it by hand.');
}

function copyThroughEvent(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
    event.clipboardData?.setData('text/plain', text);
  };
  window.addEventListener('copy', fill, true);
  const copied = document.execCommand('copy');
  window.removeEventListener('copy', fill, true);
  return copied;
}
