import { BoardError, readBoard, type Board } from './board.js';

/** Chat and mail programs cut links at about this length. */
export const safeLinkLength = 8000;
const maxBytes = 5_000_000;

function through(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new Blob([bytes]).stream().pipeThrough(stream);
}

/** The board's JSON, deflated, in URL-safe base 64. The deflate format's checksum shows when a link has been cut. */
export async function packBoard(board: Board): Promise<string> {
  const packed = await new Response(
    through(new TextEncoder().encode(JSON.stringify(board)), new CompressionStream('deflate')),
  ).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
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
    const bytes = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (character) =>
      character.charCodeAt(0),
    );
    const reader = through(bytes, new DecompressionStream('deflate')).getReader();
    // A few kilobytes can unpack to gigabytes, so it stops at the limit.
    for (let part = await reader.read(); !part.done && text.length <= maxBytes; part = await reader.read()) {
      text += decoder.decode(part.value, { stream: true });
    }
  } catch {
    throw new BoardError('The link is cut short or damaged. Ask for it again, or for the board as a file.');
  }
  return parseBoard(text);
}
