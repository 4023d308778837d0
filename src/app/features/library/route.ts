import { InputError } from '../../../base/errors.ts';
import { projectFromScript } from '../../../project/index.ts';
import { exampleScript, findFunction, findModule } from '../../../std-tools/reference.ts';
import { openPanel } from '../../services/layout/layout.ts';
import type { Route } from '../../services/projects/router.ts';
import { LIBRARY_PANEL, useReference } from './store.ts';

/** `#library/array::append` shows the reference there. `#library/array::append/1` opens its first example. */
export const libraryRoute: Route = async ({ path }) => {
  const [name = '', number] = path.split('/');
  const entry = (number ? undefined : findModule(name)) ?? findFunction(name) ?? findModule(name);
  const example = entry?.examples[Number(number) - 1];
  if (entry && example) {
    return {
      project: projectFromScript(exampleScript(entry, example)),
      title: entry.name,
      origin: { kind: 'link' },
    };
  }
  useReference.setState({ query: '', module: entry?.module, unfolded: entry?.name });
  openPanel(LIBRARY_PANEL);
  if (name && !entry) throw new InputError(`The library has nothing called "${name}".`);
  if (number) throw new InputError(`${name} has no example ${number}.`);
  return undefined;
};
