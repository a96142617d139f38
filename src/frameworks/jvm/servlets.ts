/** The paths under which a container is told to run the servlet of JAX-RS. */
import { folderOf, nameOf } from '../../base/paths.js';
import { elementsAt, parseXml, textAt } from '../../languages/common/xml.js';
import type { Site, Unit } from '../../semantic/inference/units.js';
import type { Project } from '../framework.js';
import { classInLiteral } from '../reading/annotations.js';
import { argumentsOf, callsIn, lastNameOf } from '../reading/calls.js';
import { textOf } from '../reading/literals.js';
import { isSite, originsOf } from '../reading/origins.js';

/** Those of Jersey, RESTEasy and CXF, or the application's name in place of a class. */
const SERVLET = /ServletContainer|HttpServlet(?:30)?Dispatcher|CXFNonSpringJaxrsServlet|ws\.rs\.core\.Application/;
const DEEPEST_HOLDER = 3;

/** The file that declares it, and the pattern, such as `/api/*`. */
type Mapping = [path: string, pattern: string];

function mappingsInDescriptor(path: string, text: string): Mapping[] {
  const [root] = parseXml(text);
  const names = elementsAt(root, 'servlet')
    .filter((servlet) => SERVLET.test(`${textAt(servlet, 'servlet-class')} ${textAt(servlet, 'servlet-name')}`))
    .map((servlet) => textAt(servlet, 'servlet-name'));
  return elementsAt(root, 'servlet-mapping')
    .filter((mapping) => names.includes(textAt(mapping, 'servlet-name')))
    .map((mapping) => [path, textAt(mapping, 'url-pattern') ?? '']);
}

/** Whether a value is the servlet, its class, or something that is made from one of these. */
function holdsServlet(value: Site | undefined, depth: number = 0): boolean {
  const origins = depth < DEEPEST_HOLDER ? originsOf(value).filter(isSite) : [];
  return origins.some(
    (origin) =>
      SERVLET.test(lastNameOf(classInLiteral(origin))) ||
      argumentsOf(origin).some((each) => holdsServlet(each, depth + 1)),
  );
}

/** For an embedded Jetty. */
function mappingsInCode(unit: Unit): Mapping[] {
  return callsIn(unit, ['addServlet'])
    .map(argumentsOf)
    .flatMap(([servlet, pattern]): Mapping[] =>
      pattern && holdsServlet(servlet) ? [[unit.file.path, textOf(pattern) ?? '']] : [],
    );
}

export function servletMappingsIn({ index, read, units }: Project): Mapping[] {
  const descriptors = [...index.files.values()].filter(
    ({ path }) => nameOf(path) === 'web.xml' && folderOf(path).endsWith('WEB-INF') && !path.includes('src/test/'),
  );
  return [
    ...descriptors.flatMap((file) => mappingsInDescriptor(file.path, read(file))),
    ...units().flatMap(mappingsInCode),
  ];
}
