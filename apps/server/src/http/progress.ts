import type { OutgoingHttpHeaders } from 'node:http';
import { PROGRESS_TYPE, type Progress, type ProgressLine } from '@entiform/api';
import type { FastifyError, FastifyReply } from 'fastify';
import { answerTo } from './error-answer';

const EVERY_MS = 100;
/** Proxies close an answer that stays silent, commonly after a minute. */
const KEEP_ALIVE_MS = 15_000;

/** Runs a handler. If it reports progress and the caller asked for that, the answer becomes a stream of lines. */
export async function withProgress(
  reply: FastifyReply,
  work: (onProgress: (progress: Progress) => void) => unknown,
): Promise<unknown> {
  if (!reply.request.headers.accept?.includes(PROGRESS_TYPE)) return work(() => undefined);
  const send = (line: ProgressLine<unknown>): boolean => reply.raw.write(`${JSON.stringify(line)}\n`);
  let timer: NodeJS.Timeout | undefined;
  let latest: Progress;
  let sent = { progress: undefined as Progress | undefined, at: 0 };
  const flush = (): void => {
    if (sent.progress === latest && Date.now() - sent.at < KEEP_ALIVE_MS) return;
    sent = { progress: latest, at: Date.now() };
    send({ progress: latest });
  };
  const onProgress = (progress: Progress): void => {
    latest = progress;
    if (timer) return;
    reply.hijack();
    reply.raw.writeHead(200, {
      ...(reply.getHeaders() as OutgoingHttpHeaders),
      'content-type': PROGRESS_TYPE,
      'x-accel-buffering': 'no',
    });
    flush();
    timer = setInterval(flush, EVERY_MS);
  };
  try {
    const result = await work(onProgress);
    if (!timer) return result;
    send({ result });
  } catch (error) {
    if (!timer) throw error;
    send(answerTo(error as FastifyError, reply.log));
  } finally {
    clearInterval(timer);
  }
  reply.raw.end();
  return reply;
}
