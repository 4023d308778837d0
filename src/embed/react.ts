import {
  createElement,
  type DetailedHTMLProps,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  useEffect,
  useRef,
} from 'react';
import type { BashLabElement, BashLabResult } from './types.ts';

export type * from './types.ts';

/** The attributes of `<bash-lab>`. For those that need no value, give `''`. */
export interface BashLabAttributes {
  shell?: string;
  compare?: string;
  readonly?: '';
  terminal?: '';
  trace?: '';
  setup?: string;
  'builds-on'?: string;
  files?: string;
  stdin?: string;
  args?: string;
  entry?: string;
  mounts?: string;
  project?: string;
  timeout?: string | number;
  theme?: 'auto' | 'light' | 'dark';
}

type BashLabElementProps = DetailedHTMLProps<HTMLAttributes<BashLabElement>, BashLabElement> &
  BashLabAttributes;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'bash-lab': BashLabElementProps;
    }
  }
}

export interface BashLabProps
  extends Pick<BashLabAttributes, 'shell' | 'setup' | 'stdin' | 'entry' | 'project' | 'theme'> {
  /** The script as a string, or a highlighted code block. */
  children?: ReactNode;
  id?: string;
  className?: string;
  /** `true` compares every bash. */
  compare?: boolean | readonly string[];
  readOnly?: boolean;
  terminal?: boolean;
  trace?: boolean;
  /** The `id` of an earlier block, or `true` for the one just before. */
  buildsOn?: boolean | string;
  files?: Readonly<Record<string, string>>;
  args?: readonly string[];
  /** The URL of an archive for each name under `/mnt`. */
  mounts?: Readonly<Record<string, string>>;
  /** In seconds. */
  timeout?: number;
  onRun?: (result: BashLabResult) => void;
  onError?: (message: string) => void;
}

function flag(value: boolean | string | undefined): string | undefined {
  return value === true ? '' : value || undefined;
}

/** `<bash-lab>` with typed props. The page still loads `embed.js`, which defines the element. */
export function BashLab(props: BashLabProps): ReactElement {
  const {
    children,
    className,
    compare,
    readOnly,
    terminal,
    trace,
    buildsOn,
    files,
    args,
    mounts,
    onRun,
    onError,
    ...plain
  } = props;
  const ref = useRef<BashLabElement>(null);

  // React 18 cannot listen to a custom event through a prop.
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    ref.current?.addEventListener('bashlab-run', ({ detail }) => onRun?.(detail), options);
    ref.current?.addEventListener('bashlab-error', ({ detail }) => onError?.(detail.message), options);
    return () => listening.abort();
  }, [onRun, onError]);

  const attributes = {
    ...plain,
    ref,
    class: className,
    compare: typeof compare === 'object' ? compare.join(' ') : flag(compare),
    readonly: flag(readOnly),
    terminal: flag(terminal),
    trace: flag(trace),
    'builds-on': flag(buildsOn),
    files: files && JSON.stringify(files),
    args: args && JSON.stringify(args),
    mounts:
      mounts &&
      Object.entries(mounts)
        .map(([name, url]) => `${name}=${url.replace(/\s/g, encodeURIComponent)}`)
        .join(' '),
  };
  const block =
    typeof children === 'string'
      ? createElement('pre', null, createElement('code', null, children))
      : children;
  return createElement('bash-lab', attributes, block);
}
