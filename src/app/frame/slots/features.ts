import type { Feature } from '../../features/feature.ts';

const modules = import.meta.glob<Feature>('../../features/*/feature.tsx', { eager: true, import: 'feature' });

export const features = Object.values(modules).sort((a, b) => a.order - b.order);

export const sidePanels = features.flatMap((feature) => feature.sidePanel ?? []);

export const outputTabs = features.flatMap((feature) => feature.outputTab ?? []);
