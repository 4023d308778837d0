import { GitHubStandIn } from '../testing/github.ts';
import { test as base } from './support.ts';

/** A small repository, whose script needs a symbolic link and an executable bit. */
export const SCRIPT = '#!/bin/bash\n. lib/latest\n./helper';
export const TOOL = {
  'bin/tool': SCRIPT,
  helper: { content: 'echo helped', executable: true },
  'lib/v1.sh': 'echo sourced',
  'lib/latest': { symlink: 'v1.sh' },
};

/** Every request to another site is answered by the stand-in, or fails. None leaves the browser. */
export const test = base.extend<{ github: GitHubStandIn }>({
  github: [
    async ({ context, baseURL }, use) => {
      const github = new GitHubStandIn();
      await context.route(
        (url) => url.origin !== new URL(baseURL ?? '').origin,
        async (route) => {
          const answer = github.answer(route.request().url());
          if (!answer) return route.abort();
          const body = Buffer.from(await answer.arrayBuffer());
          await route.fulfill({ status: answer.status, headers: Object.fromEntries(answer.headers), body });
        },
      );
      await use(github);
    },
    { auto: true },
  ],
});
