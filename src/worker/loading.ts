// Fetching what a program needs, with a line in the terminal that tells of it when it takes a while.
import { Failure } from '../process/failure.ts';
import type { Tty } from '../screen/tty.ts';
import { toUtf8 } from '../terminfo/encoding.ts';

/** The least time before the line first shows, and between its changes, in milliseconds. */
const PAUSE = 200;

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

function refuse(url: string, reason: string): never {
  throw new Failure({ message: `${url.replace(/^(data:.{20}).+/s, '$1...')} could not be loaded: ${reason}.` });
}

export class Loading {
  private readonly tty: Tty;
  private step: string | null = null;
  private shown = '';
  private downloads = 0;
  private received = 0;
  /** How many bytes the downloads will come to. A server does not say so of what it compresses. */
  private expected = 0;
  private timer?: ReturnType<typeof setInterval>;

  constructor(tty: Tty) {
    this.tty = tty;
  }

  /** Names a long step, at once, since it may not let a timer run. Null takes the line away. */
  readonly progress = (text: string | null): void => {
    this.step = text;
    if (text === null) this.show('');
    else this.update();
  };

  readonly download = async (url: string): Promise<Uint8Array> => {
    if (this.downloads++ === 0) this.timer = setInterval(() => this.update(), PAUSE);
    try {
      return await this.fetch(url);
    } catch (error) {
      if (error instanceof Failure) throw error;
      return refuse(url, `${error}. Check the URL, the page's connect-src, and on another origin that it allows CORS`);
    } finally {
      if (--this.downloads === 0) {
        clearInterval(this.timer);
        this.received = this.expected = 0;
        this.update();
      }
    }
  };

  private async fetch(url: string): Promise<Uint8Array> {
    const response = await fetch(url);
    if (!response.ok) refuse(url, `the server answered ${response.status}. Check the URL`);
    const { headers, body } = response;
    this.expected += headers.has('Content-Encoding') ? Infinity : Number(headers.get('Content-Length') ?? Infinity);
    const chunks: BlobPart[] = [];
    const reader = body?.getReader();
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      chunks.push(chunk.value);
      this.received += chunk.value.length;
    }
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  }

  private update(): void {
    const { step, downloads, received, expected } = this;
    const total = expected < Infinity && received <= expected ? ` of ${megabytes(expected)}` : '';
    const amount = received > 0 ? ` ${megabytes(received)}${total} MB` : '';
    this.show(downloads > 0 ? `${step ?? 'Loading...'}${amount}` : (step ?? ''));
  }

  private show(text: string): void {
    const line = text.replace(/\p{Cc}/gu, ' ').slice(0, this.tty.cols - 1);
    if (line !== this.shown) this.tty.write(toUtf8(`\r${line}\x1b[K`));
    this.shown = line;
  }
}
