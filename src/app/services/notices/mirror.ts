import { MIRROR_HOSTS } from '../../../remote/hosts.ts';
import { askToConfirm } from './confirm.tsx';

/** The visitor has agreed to GitHub, and jsDelivr is another host. */
export function askForMirror({ message }: Error): Promise<boolean> {
  return askToConfirm({
    title: 'Fetch from jsDelivr instead?',
    description: `${message} jsDelivr, another service, keeps copies of public repositories. The page would contact ${MIRROR_HOSTS.listing} and ${MIRROR_HOSTS.files}.`,
    action: 'Fetch from jsDelivr',
  });
}
