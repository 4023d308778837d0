// `npm run lint:layers`: checks the imports of src/ against table.ts. Biome sees only the text of one
// import at a time, so it cannot tell which folder that leads to, or find a cycle between folders.
import { readdirSync, readFileSync } from 'node:fs';
import { readImports } from './imports.ts';
import { findViolations } from './rules.ts';
import { LAYERS } from './table.ts';

/** A test may put together parts from any layers. */
const FOR_TESTS = /\.test\.tsx?$|\/(tests|fixtures)\//;

const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => `src/${path.replaceAll('\\', '/')}`)
  .filter((path) => /\.(tsx?|css)$/.test(path) && !FOR_TESTS.test(path))
  .sort();
const imports = files.flatMap((file) => readImports(file, readFileSync(file, 'utf8')));
const violations = findViolations(files, imports, LAYERS);

for (const violation of violations) console.error(violation);
console.log(`Checked the layers of ${files.length} files. Violations: ${violations.length}.`);
if (violations.length > 0) process.exitCode = 1;
