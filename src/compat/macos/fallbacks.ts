// Tells whether a script is ready for a command to fail, as in `stat -c %s f 2>/dev/null || stat -f %z f`.
import type { SyntaxNode } from 'unbash';
import { discards } from '../tree/call.ts';
import type { NodeOf, Site } from '../tree/sites.ts';

/** `handled`: there is another way, or this is one. `unsure`: the script may have seen to it. */
export type Handling = 'handled' | 'unsure' | undefined;

/** How far around a command to look, in nodes above it, neighbours and characters. They keep the time in proportion. */
const [MAX_LEVELS, MAX_NEIGHBOURS, MAX_TEXT] = [40, 8, 400];

const GIVES_UP = /(^|[\s;{(])(exit|return|die|fail|fatal|abort|panic|bail|usage|\w*err(or)?\w*)(\s|;|$)/i;
const CARRIES_ON = /^(true|:|continue|break)$|^(\w*(warn|log)\w*)\s|>&2|^\w+=(\$\?|1)$/i;
const WAY_OF_MACOS =
  /(^|[\s(`])(sysctl|getconf|curl|shasum|md5|open|ifconfig|tail -r|perl|brew|pbcopy|otool|sw_vers)\b/;

const textOf = ({ code }: Site, { pos, end }: SyntaxNode) =>
  code.text.slice(pos, Math.min(end, pos + MAX_TEXT));

/** A test that speaks of the tool or its flavour, as `command -v gsed` and `$has_timeout` do. */
function asksAbout(tool: string, text: string): boolean {
  const name = tool.replace(/\W/g, '.');
  const probe = String.raw`(command -v|which|type|hash|\w*(has|have|exists)\w*) (-\w+ )?["']?g?${name}\b`;
  const flag = String.raw`\$\{?(\w*_)?g?${name}(_|\b)|\b${name} --(version|help)|gnu|bsd|coreutils`;
  return new RegExp(`${probe}|${flag}`, 'i').test(text);
}

/** Another try that is likely to have worked on macOS. */
function triesToo(tool: string, text: string): boolean {
  return (
    WAY_OF_MACOS.test(text) ||
    (tool !== 'grep' && new RegExp(`(^|[\\s(\`])g?${tool.replace(/\W/g, '.')} `).test(text))
  );
}

function inList(tool: string, child: Site, { commands, operators }: NodeOf<'AndOr'>): Handling {
  const index = (commands as readonly SyntaxNode[]).indexOf(child.node);
  const fallback = commands
    .slice(index + 1, index + MAX_NEIGHBOURS)
    .find((_, after) => operators[index + after] === '||');
  const text = fallback && textOf(child, fallback);
  if (text && !GIVES_UP.test(text)) return CARRIES_ON.test(text) ? 'unsure' : 'handled';
  const before = commands
    .slice(Math.max(0, index - MAX_NEIGHBOURS), index)
    .map((command) => textOf(child, command));
  if (operators[index - 1] === '||' && before.some((other) => triesToo(tool, other))) return 'handled';
  return before.some((other) => asksAbout(tool, other)) ? 'unsure' : undefined;
}

function inIf(tool: string, child: Site, node: NodeOf<'If'>, isSilent: boolean): Handling {
  const branches = [node, ...node.elif.slice(0, MAX_NEIGHBOURS)];
  if (child.node === node.clause) return isSilent ? 'handled' : undefined;
  const clauses = branches.filter(({ clause }) => clause.pos < child.node.end).map(({ clause }) => clause);
  const failed = clauses.filter(({ end }) => child.node !== node.then && end <= child.node.pos);
  if (failed.some((clause) => triesToo(tool, textOf(child, clause)))) return 'handled';
  return clauses.some((clause) => asksAbout(tool, textOf(child, clause))) ? 'unsure' : undefined;
}

/** Whether the errors of a command are kept from the user, which shows that they are expected. */
function silences({ node }: Site): boolean {
  if (node.type !== 'Command' && node.type !== 'Redirected') return false;
  return (
    discards(node, 2) ||
    node.redirects.some(
      (redirect) =>
        redirect.type === 'Redirect' && redirect.operator === '>&' && redirect.target?.text === '1',
    )
  );
}

/** `knowsMacos`: the script speaks of macOS somewhere, so it may deal with a silent failure further on. */
export function findHandling(site: Site, tool: string, knowsMacos: boolean): Handling {
  let handling: Handling;
  let isSilent = false;
  let isLast = true;
  let child = site;
  for (let level = 0; child.parent && child.node.type !== 'Function' && level < MAX_LEVELS; level++) {
    const { node } = child.parent;
    isSilent ||= silences(child);
    let found: Handling;
    if (node.type === 'AndOr') found = inList(tool, child, node);
    else if (node.type === 'If') found = inIf(tool, child, node, isSilent);
    else if (node.type === 'Elif' && child.node === node.clause && isSilent) found = 'handled';
    else if (node.type === 'Case' && asksAbout(tool, node.word.text)) found = 'unsure';
    if (found === 'handled' && (isLast || node.type === 'If')) return found;
    // The status of a list is that of its last command, so a fallback further out may miss the others.
    if (node.type === 'CompoundList') isLast &&= node.commands.at(-1) === child.node;
    handling ??= found && 'unsure';
    child = child.parent;
  }
  const isTriedAgain = triesToo(tool, site.code.text.slice(site.node.end, site.node.end + MAX_TEXT / 4));
  // A function such as `lock_with_flock` is one of several ways, between which the script chooses.
  const isOneWay = site.scope?.name.value.match(/_(?:with|under|using|via)_(\w+)$/)?.[1] === tool;
  return handling ?? ((isSilent && (knowsMacos || isTriedAgain)) || isOneWay ? 'unsure' : undefined);
}

/** The variable that a command's result goes to, as in `is_gnu=$(sed --version 2>/dev/null || true)`. */
export function variableOf(site: Site): string | undefined {
  for (const { node } of around(site)) if (node.type === 'Assignment') return node.name;
  return undefined;
}

/** Whether an `if` around a site tests one of these variables. */
export function dependsOn(site: Site, variables: readonly string[]): boolean {
  return [...around(site)].some((above) => {
    const names = above.node.type === 'If' ? textOf(above, above.node.clause).match(/\w+/g) : undefined;
    return names?.some((name) => variables.includes(name));
  });
}

function* around(site: Site): Generator<Site> {
  let above = site.parent;
  for (let level = 0; above && level < MAX_LEVELS; level++, above = above.parent) yield above;
}
