/** Whether the file's name holds a hash of its content, so that it can be cached for ever. */
export function isImmutable(path: string): boolean {
  return /^(assets\/|guest\/files\/|mounts\/.*\.zip$|workshops\/.*\.workshop$)/.test(path);
}

/** The file that a URL's path, taken from the site's root, stands for. */
export function fileAt(urlPath: string): string | undefined {
  try {
    return decodeURIComponent(urlPath).replace(/(^|\/)$/, '$1index.html');
  } catch {
    return undefined;
  }
}

/** Whether a host, named as in a URL, can only be this machine. */
export function isLoopback(hostname: string): boolean {
  return /^(127(\.\d+){3}|\[?::1\]?|(.+\.)?localhost)$/.test(hostname);
}
