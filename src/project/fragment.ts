/** Decodes what is validly percent-encoded and leaves the rest, so that a typed `100%` or `${x%.*}` survives. */
export function percentDecode(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run.replace(/%[0-7][0-9a-f]/gi, decodeURIComponent);
    }
  });
}

/** Each tool that a link passes through may encode it again. */
const MAX_ENCODINGS = 3;

/**
 * The fragment of a URL, without its `#`, and without the percent-encoding that mail and chat tools put on top.
 * That shows in the first separator: a link as we write it has a plain `/` or `=` there.
 */
export function fragmentOf(link: string): string {
  // If the "#" itself was encoded, a browser sees no fragment, but the URL can still be pasted into the page.
  let fragment = link.replace(link.includes('#') ? /^[^#]*#/ : /^.*?%23/, '').trim();
  for (let count = 0; count < MAX_ENCODINGS && /^[\w-]*%/.test(fragment); count++) {
    fragment = percentDecode(fragment).replace(/^#/, '');
  }
  return fragment;
}

/** Drops a sentence's punctuation from the end of a fragment that ends in a name, such as `example/<id>`. */
export function trimPunctuation(text: string): string {
  const characters = [...percentDecode(text)];
  const last = characters.findLastIndex((character) => /[\p{L}\p{N}]/u.test(character));
  return characters.slice(0, last + 1).join('');
}

/** Whether the fragment holds a project itself, in any version of the format. */
export function holdsProject(fragment: string): boolean {
  return /^v\d+\b/.test(fragment) || /^((shell|compare|target|arg|stdin|mount)=[^&]*&)*code=/.test(fragment);
}
