import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('Symfony has routes in attributes and YAML, services and Doctrine entities', async () => {
  const application = await applicationOf({
    'config/routes.yaml': `controllers:
  resource: { path: ../src/Controller/, namespace: App\\Controller }
  type: attribute
  prefix: /{_locale}
old:
  resource: old/routing.yaml
  prefix: /old
`,
    'config/old/routing.yaml':
      'list:\n  path: /list\n  controller: App\\Controller\\BoatController::list\n  methods: GET|POST\n',
    'src/Controller/BoatController.php': `<?php
namespace App\\Controller;
use Symfony\\Bundle\\FrameworkBundle\\Controller\\AbstractController;
use FOS\\RestBundle\\Controller\\Annotations as Rest;
use FOS\\RestBundle\\Controller\\Annotations\\Put;
use OpenApi\\Attributes as OA;
use Symfony\\Component\\Routing\\Attribute\\Route;
#[Route('/boats', name: 'boat_')]
class BoatController extends AbstractController {
    #[Route('/{page<\\d+>?1}', name: 'list', methods: ['GET'])]
    #[OA\\Get(description: 'Lists them')]
    public function list() {}
    /** @Rest\\Delete("/all") */
    #[Rest\\Post(path: '/all'), Put(path: '/all')]
    public function change() {}
}
/**
 * Answers (with "pong").
 * @Route("/ping", methods={"GET"}, defaults={"loud": true})
 */
class Ping { public function __invoke() {} }
`,
    'src/Listener.php': '<?php\nnamespace App;\n#[AsEventListener]\nclass Listener {}\nclass Plain {}\n',
    'src/Entity/BoatSail.php': `<?php
namespace App\\Entity;
use Doctrine\\ORM\\Mapping as ORM;
#[ORM\\Entity]
class BoatSail {
    #[ORM\\Id, ORM\\Column] private ?int $id = null;
    /** @ORM\\ManyToOne(targetEntity=BoatSail::class) */
    private $spareFor;
    #[ORM\\OneToMany(targetEntity: BoatSail::class, mappedBy: 'spareFor')] private $spares;
    private $cache;
}
`,
  });
  expect(await application.routes()).toEqual([
    'GET /old/list BoatController.list',
    'POST /old/list BoatController.list',
    'DELETE /{_locale}/boats/all BoatController.change',
    'POST /{_locale}/boats/all BoatController.change',
    'PUT /{_locale}/boats/all BoatController.change',
    'GET /{_locale}/boats/{page?} BoatController.list',
    'GET /{_locale}/ping Ping.__invoke',
  ]);
  expect(await application.models()).toEqual([
    'BoatSail boat_sail id:int spareFor:BoatSail>BoatSail spares:BoatSail>BoatSail[]',
  ]);
  expect(await application.started()).toEqual(['Listener', 'BoatController']);
});
