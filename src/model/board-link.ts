import type { Board } from './board.js';
import { BoardError, readBoard } from './read-board.js';

/** Chat and mail programs cut links at about this length. */
export const safeLinkLength = 8000;
const maxBytes = 5_000_000;

function through(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new Blob([bytes]).stream().pipeThrough(stream);
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** The board's JSON, deflated, in URL-safe base 64. The deflate format's checksum shows when a link has been cut. */
export async function packBoard(board: Board): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(board));
  const packed = await new Response(through(json, new CompressionStream('deflate'))).arrayBuffer();
  return toBase64Url(new Uint8Array(packed));
}

export function parseBoard(text: string): Board {
  if (text.length > maxBytes) throw new BoardError('The board is larger than 5 MB, so it was not opened.');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new BoardError('The board is not valid JSON.');
  }
  return readBoard(json);
}

export async function unpackBoard(data: string): Promise<Board> {
  const decoder = new TextDecoder();
  let text = '';
  try {
    const reader = through(fromBase64Url(data), new DecompressionStream('deflate')).getReader();
    // A few kilobytes can unpack to gigabytes, so it stops at the limit.
    for (let part = await reader.read(); !part.done && text.length <= maxBytes; part = await reader.read()) {
      text += decoder.decode(part.value, { stream: true });
    }
  } catch {
    throw new BoardError('The link is cut short or damaged. Ask for it again, or for the board as a file.');
  }
  return parseBoard(text);
}
