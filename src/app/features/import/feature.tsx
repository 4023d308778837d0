import {
  FileArchive,
  FileInput,
  FilePlus,
  Folder,
  FolderGit2,
  FolderInput,
  FolderOpen,
  Globe,
  Plus,
} from 'lucide-react';
import {
  askForAddress,
  askForUrl,
  pickArchive,
  pickFilesToAdd,
  pickFilesToOpen,
  pickFolder,
} from '../../services/import/actions.tsx';
import { startNewProject } from '../../services/projects/actions.tsx';
import { Button, Menu, MenuItem, MenuLabel, MenuSeparator } from '../../ui/index.ts';
import type { Feature } from '../feature.ts';
import { DropTarget } from './DropTarget.tsx';
import { FileNotes } from './FileNotes.tsx';

function OpenMenu() {
  const trigger = (
    <Button compact variant="ghost" icon={FolderInput}>
      Open
    </Button>
  );
  return (
    <Menu align="end" trigger={trigger}>
      <MenuItem icon={Plus} onSelect={startNewProject}>
        New project
      </MenuItem>
      <MenuItem icon={FileInput} onSelect={pickFilesToOpen}>
        Open files…
      </MenuItem>
      <MenuItem icon={FolderOpen} onSelect={() => pickFolder('project')}>
        Open a folder…
      </MenuItem>
      <MenuItem icon={FolderGit2} onSelect={askForAddress}>
        Open from GitHub or the web…
      </MenuItem>
      <MenuItem icon={FilePlus} onSelect={pickFilesToAdd}>
        Add files to this project…
      </MenuItem>
      <MenuSeparator />
      <MenuLabel>Mount a library</MenuLabel>
      <MenuItem icon={Folder} onSelect={() => pickFolder('mount')}>
        Folder…
      </MenuItem>
      <MenuItem icon={FileArchive} hint=".zip, .tar.gz" onSelect={pickArchive}>
        Archive…
      </MenuItem>
      <MenuItem icon={Globe} hint="GitHub too" onSelect={() => askForUrl()}>
        URL…
      </MenuItem>
    </Menu>
  );
}

export const feature: Feature = {
  order: 60,
  HeaderActions: OpenMenu,
  EditorNote: FileNotes,
  Overlay: DropTarget,
};
