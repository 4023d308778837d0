// What mkdocs.py runs: a page's Markdown in, and a `MarkedPage` out as JSON.
import { text } from 'node:stream/consumers';
import { markPage } from './mkdocs-page.ts';

process.stdout.write(JSON.stringify(markPage(await text(process.stdin))));
