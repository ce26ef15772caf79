// The files that programs have saved, in IndexedDB. docs/process.md has the format.
//
// Each set of changes is one transaction, and each file one record. So a crash leaves a file as it was or as it was
// meant to be, and of two tabs that write a file the later one wins whole.
import type { Changes, SavedEntry } from '../process/folder.ts';

const DATABASE = 'webcurses-files';
const VERSION = 1;
const STORE = 'files';
/** Past this many transactions under way, changes gather into the next. */
const MOST_WRITING = 4;

let connection: Promise<IDBDatabase> | undefined;

function connect(): Promise<IDBDatabase> {
  const forget = (): void => {
    connection = undefined;
  };
  connection ??= new Promise<IDBDatabase>((resolve, reject) => {
    const request = indexedDB.open(DATABASE, VERSION);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      const database = request.result;
      database.onclose = forget;
      database.onversionchange = () => {
        forget();
        database.close();
      };
      resolve(database);
    };
  });
  connection.catch(forget);
  return connection;
}

/** Makes requests in one transaction, and gives what `request` returned once that is complete. */
async function transact<Result>(mode: IDBTransactionMode, request: (store: IDBObjectStore) => Result): Promise<Result> {
  const transaction = (await connect()).transaction(STORE, mode, { durability: 'strict' });
  return new Promise((resolve, reject) => {
    transaction.onabort = () => reject(transaction.error);
    try {
      const result = request(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(result);
      // Otherwise the commit waits for the page's event loop, which a reload may never let turn.
      transaction.commit();
    } catch (error) {
      reject(error);
      transaction.abort();
    }
  });
}

/**
 * Chromium may go on counting a write that it refused, and so refuse all others, until a transaction is complete. This
 * one needs no room and changes nothing, as no record has its key. If it fails too, there is nothing more to report.
 */
const recount = (): Promise<unknown> => transact('readwrite', (store) => store.delete([])).catch(() => {});

function explain(error: unknown): string {
  const { name } = Object(error);
  if (name === 'QuotaExceededError') return "the browser's storage is full. Free some space";
  if (name === 'VersionError') return 'a later webcurses has changed the store. Reload the page, or update it';
  return `the browser refused its storage (${error}). Allow this site to store data`;
}

/** The files that are kept under one name. */
export class SavedFiles {
  private readonly name: string;
  private readonly report: (message: string) => void;
  private readonly writing = new Set<Promise<void>>();
  private unwritten: Changes<SavedEntry> = new Map();

  /** `report` is told of whatever cannot be loaded or saved. */
  constructor(name: string, report: (message: string) => void) {
    this.name = name;
    this.report = report;
  }

  /** What a program starts with; undefined if the store cannot be used. */
  async load(): Promise<Map<string, SavedEntry> | undefined> {
    try {
      return await this.entries();
    } catch (error) {
      this.report(`Files will not be saved: ${explain(error)}.`);
      return undefined;
    }
  }

  async files(): Promise<Record<string, Uint8Array>> {
    const entries = [...(await this.entries())];
    return Object.fromEntries(entries.filter((entry): entry is [string, Uint8Array] => typeof entry[1] !== 'string'));
  }

  save(changes: Changes<SavedEntry>): void {
    for (const [path, entry] of changes) this.unwritten.set(path, entry);
    if (this.writing.size < MOST_WRITING) this.write();
  }

  /** Resolves when all that has been saved so far is stored, or reported. */
  async settled(): Promise<void> {
    this.write();
    await Promise.all(this.writing);
  }

  async clear(): Promise<void> {
    this.unwritten.clear();
    await transact('readwrite', (store) => store.delete(this.range()));
  }

  /** An array sorts after any string. */
  private range(): IDBKeyRange {
    return IDBKeyRange.bound([this.name], [this.name, []]);
  }

  private async entries(): Promise<Map<string, SavedEntry>> {
    this.write();
    const [keys, values] = await transact('readonly', (store) => [
      store.getAllKeys(this.range()),
      store.getAll(this.range()),
    ]);
    return new Map(keys.result.map((key, index) => [(key as string[])[1], values.result[index]]));
  }

  private write(): void {
    const { unwritten: changes, name, writing } = this;
    if (changes.size === 0) return;
    this.unwritten = new Map();
    const written: Promise<void> = transact('readwrite', (store) => {
      for (const [path, entry] of changes) {
        if (entry === null) store.delete([name, path]);
        else store.put(entry, [name, path]);
      }
    })
      .catch(async (error) => {
        await recount();
        this.report(`${[...changes.keys()].slice(0, 3).join(', ')} could not be saved: ${explain(error)}.`);
      })
      .finally(() => {
        writing.delete(written);
        this.write();
      });
    writing.add(written);
  }
}
