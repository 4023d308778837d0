import { InputError, messageOf } from '../../base/errors.ts';
import { toProject } from '../../blocks/to-project.ts';
import { entryFile } from '../../project/index.ts';
import { createLink, decodeLink, encodeFragment } from '../../project/link.ts';
import { describeHosts } from '../../remote/hosts.ts';
import { defineElement } from '../element/bash-lab.ts';
import { create } from '../element/dom.ts';
import { parseOpenLink } from './messages.ts';
import { main, site } from './site.ts';

const OPEN = '#open=';

/** The attributes that the iframe form takes from its query. */
const OPTIONS = ['compare', 'readonly', 'terminal', 'timeout', 'trace'];

function openPlayground(): void {
  const { chain, pageUrl } = parseOpenLink(location.hash.slice(OPEN.length));
  location.replace(createLink(toProject(chain, { pageUrl, forEditing: true }), site));
}

function showBlock(): void {
  if (!location.hash)
    throw new InputError('Add the fragment of a Bashlab link, from its "#" on, to this address.');
  const project = decodeLink(location.href);
  const script = entryFile(project).content;
  if (typeof script !== 'string') throw new InputError('This script is not text. Open it in the playground.');

  const query = new URL(location.href).searchParams;
  document.documentElement.dataset.theme = query.get('theme') ?? 'auto';
  const attributes = {
    project: encodeFragment(project),
    ...(project.compare.length > 0 && { compare: project.compare.join(' ') }),
    ...Object.fromEntries([...query].filter(([name]) => OPTIONS.includes(name))),
  };
  // A link can come from anyone, so the reader is told before Run fetches anything from elsewhere.
  for (const { name, url } of project.mounts) {
    if (url) main.append(create('p', {}, `Running this fetches /mnt/${name} from ${describeHosts(url)}.`));
  }
  defineElement(site);
  // The element drops a leading newline, as HTML does after <pre>, so one that belongs to the script is doubled.
  const code = create('code', {}, script.replace(/^\n/, '\n\n'));
  main.append(create('bash-lab', attributes, create('pre', { tabindex: '0' }, code)));
}

export function showLink(): void {
  try {
    if (location.hash.startsWith(OPEN)) openPlayground();
    else showBlock();
  } catch (error) {
    main.append(create('p', { role: 'alert' }, messageOf(error)));
  }
}
