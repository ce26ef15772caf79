// Keeps the file in the browser. A worker has no localStorage, so this is IndexedDB, whose version is the format's.

const VERSION = 1;

function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function files(mode: IDBTransactionMode): Promise<IDBObjectStore> {
  const opening = indexedDB.open('webcurses-editor', VERSION);
  opening.onupgradeneeded = () => opening.result.createObjectStore('files');
  return (await outcome(opening)).transaction('files', mode).objectStore('files');
}

export async function load(name: string): Promise<string | undefined> {
  return outcome((await files('readonly')).get(name));
}

export async function save(name: string, text: string): Promise<void> {
  const { transaction } = (await files('readwrite')).put(text, name).source as IDBObjectStore;
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
}
