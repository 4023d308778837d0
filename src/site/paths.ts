/** Whether the file's name holds a hash of its content, so that it can be cached for ever. */
export function isImmutable(path: string): boolean {
  return path.startsWith('assets/') || path.startsWith('guest/files/');
}

/** The file that a URL's path, taken from the site's root, stands for. */
export function fileAt(urlPath: string): string | undefined {
  try {
    return decodeURIComponent(urlPath).replace(/(^|\/)$/, '$1index.html');
  } catch {
    return undefined;
  }
}
