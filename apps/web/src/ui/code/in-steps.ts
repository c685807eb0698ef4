/** Loads Monaco's core by itself, so that running all of Monaco is not one long task. */
export async function afterMonacoCore<Module>(load: () => Promise<Module>): Promise<Module> {
  await import('monaco-editor/editor');
  return load();
}
