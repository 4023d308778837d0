import type { RemoteRoute } from '../../../project/remote-link.ts';
import type { Route } from '../../services/projects/router.ts';
import type { Feature } from '../feature.ts';

function routeFor(name: RemoteRoute): Route {
  return async (request) => (await import('./route.ts')).followRoute(name, request);
}

export const feature: Feature = {
  order: 65,
  routes: { github: routeFor('github'), gist: routeFor('gist'), url: routeFor('url') },
};
