import { byTarget, type OrmTarget } from '@entiform/core';
import { strToU8, zipSync } from 'fflate';
import { askCompiler } from '../../state/compiler/compiler';
import { useProblems } from '../../state/compiler/problems-store';
import { currentDiagram } from '../../state/document/document-store';
import { drawnArea } from '../../state/view/tabs';
import { download } from '../../ui/download';
import { toast } from '../../ui/toast';
import { counted } from '../../ui/wording';
import { fileStem } from './file-stem';

async function zipOf(target: OrmTarget): Promise<BlobPart> {
  const { files } = await askCompiler('code', target);
  return zipSync(Object.fromEntries(files.map(({ path, content }) => [path, strToU8(content)])));
}

interface Format {
  suffix: string;
  /** It is made from the compiled diagram, so it leaves out what has errors. */
  compiled?: boolean;
  content: () => BlobPart | Promise<BlobPart>;
}

const FORMATS = {
  ...byTarget((id): Format => ({ suffix: `-${id}.zip`, compiled: true, content: () => zipOf(id) })),
  sql: { suffix: '.sql', compiled: true, content: async () => (await askCompiler('ddl')).text },
  dbml: { suffix: '.dbml', compiled: true, content: () => askCompiler('dbml') },
  mermaid: { suffix: '.mmd', compiled: true, content: () => askCompiler('mermaid') },
  html: {
    suffix: '.html',
    compiled: true,
    content: async () => {
      const [{ printPage }, schema] = await Promise.all([
        import('@entiform/scene/page'),
        askCompiler('schema'),
      ]);
      return printPage(currentDiagram(), schema);
    },
  },
  svg: {
    suffix: '.svg',
    content: async () => (await (await import('./canvas-picture')).canvasPicture()).svg,
  },
  png: {
    suffix: '.png',
    content: async () => {
      const [{ canvasPicture }, { toPng }] = await Promise.all([import('./canvas-picture'), import('./png')]);
      return toPng(await canvasPicture());
    },
  },
} satisfies Record<string, Format>;

export type ExportFormat = keyof typeof FORMATS;

export async function exportDiagram(format: ExportFormat): Promise<void> {
  const { suffix, compiled, content }: Format = FORMATS[format];
  const area = format === 'svg' || format === 'png' ? drawnArea() : undefined;
  download(fileStem(currentDiagram().name + (area ? ` ${area.name}` : '')) + suffix, await content());
  const errors = useProblems.getState().all.filter(({ severity }) => severity === 'error').length;
  if (compiled && errors > 0)
    toast(`The diagram has ${counted(errors, 'error')}, so this export may not work. See Problems.`);
}
