import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { EditorContext } from '../services/editor/context.ts';
import type { FileKind, FolderKind } from '../services/import/file-kinds.ts';
import type { Route } from '../services/projects/router.ts';

/** A destination in the navigation: a column beside the editor, or the whole screen on a phone. */
export interface SidePanel {
  id: string;
  /** One word, shown under the icon and as the panel's heading. */
  label: string;
  icon: LucideIcon;
  /** For reading at length, as in a lesson. */
  wide?: boolean;
  /** A phone's navigation has no room for it, so the feature gives it a button there, with `navigationButtonId`. */
  hasOwnButton?: boolean;
  /** Mounted when first opened and kept from then on. It fills a flex column that scrolls. */
  Content: ComponentType;
}

/** A tab beside Terminal. */
export interface OutputTab {
  id: string;
  label: string;
  icon: LucideIcon;
  /** Where the output is under the editor, it takes most of the height when this tab is shown. */
  tall?: boolean;
  /** Mounted when first shown and kept from then on. It fills a flex column that scrolls. */
  Content: ComponentType;
}

/**
 * What a folder adds to the page. Export one as `feature` from `features/<folder>/feature.tsx` and it is
 * picked up. That file loads at start-up, so keep it small: every component may be `React.lazy`.
 */
export interface Feature {
  /** Position among the features that fill the same slot, lowest first. */
  order: number;
  /** Called once at start-up, before the first project opens. This is the place to subscribe to anything. */
  start?: () => void;
  /** Ends what the feature is running, if anything. The Stop shortcut calls it. */
  stop?: () => void;
  /** By name: each handles the addresses `#<name>` and `#<name>/...`. */
  routes?: Record<string, Route>;
  /** Files that the feature opens itself when they are dropped, pasted or picked. */
  fileKinds?: FileKind[];
  /** The same for folders, and for archives once they are unpacked. */
  folderKinds?: FolderKind[];
  /** Called once, when Monaco has loaded. */
  setUpEditor?: (context: EditorContext) => void | Promise<void>;
  sidePanel?: SidePanel;
  outputTab?: OutputTab;
  /** Beside the logo, on wide screens: the name of what is open. */
  Title?: ComponentType;
  /** Beside Run. Use `<Button compact>`. */
  RunActions?: ComponentType;
  /** At the right of the header. Use `<Button compact>`. */
  HeaderActions?: ComponentType;
  /** `<MenuItem>`s of the header's overflow menu. */
  MenuItems?: ComponentType;
  /** `<StatusItem>`s at the left of the status bar, about the script. */
  StatusStart?: ComponentType;
  /** `<StatusItem>`s at the right of the status bar, about the page. */
  StatusEnd?: ComponentType;
  /** A strip between the file tabs and the editor, about the open file or example. */
  EditorNote?: ComponentType;
  /** Small `<IconButton>`s at the end of the file tabs. */
  TabActions?: ComponentType;
  /** A line under the editor. */
  EditorFooter?: ComponentType;
  /** Always mounted, above the page: drop targets and the like. */
  Overlay?: ComponentType;
}
