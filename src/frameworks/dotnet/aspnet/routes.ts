import type { Framework } from '../../framework.js';
import { routesOfRouters } from '../../routing/routers.js';
import { controllerRoutes } from './controllers.js';
import { ENDPOINT_RULES } from './endpoints.js';
import { pageRoutes } from './pages.js';

export const framework: Framework = {
  routes(project) {
    const units = project.units(project.files.filter(({ path }) => path.endsWith('.cs')));
    const pages = project.files.filter(({ path }) => !path.endsWith('.cs'));
    return [...controllerRoutes(units), ...routesOfRouters(units, ENDPOINT_RULES), ...pageRoutes(pages, project)];
  },
};
