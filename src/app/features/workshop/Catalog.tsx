import { FileUp, Link, Table, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { type DownloadProgress, describeProgress } from '../../../base/download.ts';
import { completeUrl } from '../../../remote/address.ts';
import { fetchFolder } from '../../../remote/fetch.ts';
import { isGitHubUrl } from '../../../remote/hosts.ts';
import { formatAddress, parseAddress, type Source } from '../../../workshop/address.ts';
import { pickFiles } from '../../services/disk/pick-files.ts';
import { useLayout } from '../../services/layout/layout.ts';
import { askToConfirm } from '../../services/notices/confirm.tsx';
import { askForMirror } from '../../services/notices/mirror.ts';
import { notifyError, showDialog } from '../../services/notices/store.ts';
import { navigate } from '../../services/projects/router.ts';
import {
  Badge,
  Button,
  FieldDialog,
  Hint,
  IconButton,
  List,
  ListItem,
  Row,
  Spinner,
  Stack,
} from '../../ui/index.ts';
import { findProgressId, numberedTitle } from './model/identity.ts';
import { loadProgress, onProgressFromOtherTabs } from './model/saved.ts';
import {
  forget,
  type ListedWorkshop,
  listWorkshops,
  loadWorkshop,
  onKeptByOtherTabs,
} from './model/sources.ts';
import { WORKSHOP_PANEL } from './model/store.ts';
import { openEdition, openFolder, openPacks } from './route.ts';
import { showClassTable } from './teach/ClassDialog.tsx';

const REFRESH_DELAY_MS = 1000;

interface Entry extends ListedWorkshop {
  title: string;
  passed: number;
}

async function listEntries(): Promise<Entry[]> {
  const entries = (await listWorkshops()).map(async (item) => {
    const { id, title, stepIds } = item.summary;
    const progressId = await findProgressId(item.source, id);
    const progress = progressId ? (await loadProgress(progressId)).progress : undefined;
    const passed = stepIds.filter((stepId) => progress?.get(stepId)?.passed).length;
    return { ...item, title: numberedTitle(title, progressId), passed };
  });
  return Promise.all(entries);
}

function describeOrigin(source: Source): string {
  if (source.kind === 'url') return ` From ${new URL(source.url).host}.`;
  return source.kind === 'file' ? ' From a file.' : '';
}

function askForUrl(): void {
  async function open(text: string, signal: AbortSignal, showProgress: (text: string) => void) {
    const url = completeUrl(text);
    const options = {
      signal,
      onProgress: (progress: DownloadProgress) => showProgress(`Fetching: ${describeProgress(progress)}`),
    };
    if (isGitHubUrl(url)) {
      const { tree, pinnedUrl = url } = await fetchFolder(url, { ...options, mayUseMirror: askForMirror });
      if (!signal.aborted) await openFolder(tree, { url: pinnedUrl });
      return;
    }
    const address = parseAddress('url', url);
    const edition = await loadWorkshop(address.source, options);
    if (!signal.aborted) void openEdition(address, edition);
  }
  showDialog((close) => (
    <FieldDialog
      title="Open a workshop from a URL"
      description="Its folder on GitHub, or a packed workshop on a host that allows cross-origin reads."
      label="Address"
      placeholder="https://example.org/intro.workshop"
      action="Fetch and open"
      onSubmit={open}
      onClose={close}
    />
  ));
}

export function Catalog() {
  const [entries, setEntries] = useState<Entry[]>();
  const isVisible = useLayout(({ panel }) => panel === WORKSHOP_PANEL);
  useEffect(() => {
    if (!isVisible) return;
    const shown = new AbortController();
    // Typing in another tab changes its progress several times a second, and the list asks the site each time.
    let timer: ReturnType<typeof setTimeout> | undefined;
    function refreshSoon() {
      clearTimeout(timer);
      timer = setTimeout(() => listEntries().then(setEntries), REFRESH_DELAY_MS);
    }
    void listEntries().then(setEntries);
    onKeptByOtherTabs(refreshSoon, shown.signal);
    onProgressFromOtherTabs(refreshSoon, shown.signal);
    return () => shown.abort();
  }, [isVisible]);

  async function remove({ source, title }: Entry) {
    const description = 'Your progress stays, and is there when you open the workshop again.';
    if (!(await askToConfirm({ title: `Remove ${title}?`, description, action: 'Remove' }))) return;
    await forget(source);
    setEntries(await listEntries());
  }

  return (
    <Stack padded>
      <Hint>Lessons with exercises, checked in real bash. Your progress is kept in this browser.</Hint>
      {!entries && <Spinner />}
      {entries?.length === 0 && <Hint>No workshop could be fetched from this site.</Hint>}
      <List>
        {entries?.map((entry) => {
          const { source, summary, title, passed, removable } = entry;
          const fragment = formatAddress({ source });
          const total = summary.stepIds.length;
          return (
            <ListItem
              key={fragment}
              title={title}
              description={summary.description + describeOrigin(source)}
              onClick={() => navigate(fragment)}
              trailing={
                <>
                  <Badge tone={passed === total ? 'success' : 'neutral'}>
                    {passed > 0 ? `${passed} of ${total}` : `${total} ${total === 1 ? 'step' : 'steps'}`}
                  </Badge>
                  {removable && (
                    <IconButton
                      icon={Trash2}
                      size="small"
                      label={`Remove ${title}`}
                      onClick={() => remove(entry)}
                    />
                  )}
                </>
              }
            />
          );
        })}
      </List>
      <Row>
        <Button size="small" icon={FileUp} onClick={() => pickFiles().then(openPacks).catch(notifyError)}>
          Open a file
        </Button>
        <Button size="small" icon={Link} onClick={askForUrl}>
          Open a URL
        </Button>
        <Button size="small" icon={Table} onClick={() => showClassTable([])}>
          Class table
        </Button>
      </Row>
      <Hint>
        To write one of your own, start with <code>bashlab workshop new</code>.
      </Hint>
    </Stack>
  );
}
