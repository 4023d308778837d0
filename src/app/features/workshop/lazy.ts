// All of the feature loads at once, so that a workshop that has opened needs nothing more from the network.
export { checkStep } from './model/check.ts';
export { followRoute, openFolder, openPacks } from './route.ts';
export { showClassTable } from './teach/ClassDialog.tsx';
export { WorkshopPanel } from './WorkshopPanel.tsx';
