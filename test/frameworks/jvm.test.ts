import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

const WEB = 'package shop;\nimport org.springframework.web.bind.annotation.*;\n';

test('Spring has mappings, JPA entities, components and variables', async () => {
  const application = await applicationOf({
    'src/main/resources/application.yml': 'server:\n  servlet:\n    contextPath: /shop\napi.root: /api\n',
    'src/main/resources/openapi.yml': 'paths:\n  /tides:\n    get:\n      operationId: listTides\n',
    'src/main/java/shop/Paths.java':
      'package shop;\nclass Paths { static final String BOATS = "${api.root}" + "/boats"; }\n',
    'src/main/java/shop/Crud.java': `${WEB}abstract class Crud {\n  @DeleteMapping("/{id:\\\\d+}") void remove(int id) {}\n}\n`,
    'src/main/java/shop/BoatApi.java': `${WEB}@RequestMapping(Paths.BOATS)\ninterface BoatApi {\n  @GetMapping({"", "/all"}) String list();\n}\n`,
    'src/main/java/shop/Boats.java': `${WEB}import org.springframework.beans.factory.annotation.Value;
@RestController
class Boats extends Crud implements BoatApi {
  @Value("\${HARBOUR_URL:none}") String harbour;
  public String list() { return ""; }
  String list(int page) { return ""; }
  @RequestMapping(path = "\${probe}/**", method = {RequestMethod.PUT}) void store() {}
}
`,
    'src/main/java/shop/Tides.java': `${WEB}@RestController\nclass Tides implements TidesApi {\n  @Override public void listTides() {}\n}\n`,
    'src/main/kotlin/shop/Sails.kt': `${WEB}const val V = "v2"
@RestController
@RequestMapping("$V/sails")
class Sails(@Value($$"\${a:#{null}}") val sizes: Map<
  @Valid String,
  Int,
>) {
  @PostMapping(value = ["{id}"])
  fun hoist() {}
}
class Routes {
  @Bean
  fun routes(sails: Sails) = router {
    "/fn".nest { GET("/up", sails::hoist) }
  }
}
`,
    'src/main/java/shop/Boat.java': `package shop;
import jakarta.persistence.*;
@MappedSuperclass class Base { @Id Long id; }
@Embeddable class Size { int draft; }
@Entity class SailBoat extends Base {
  static int count;
  @Column(name = "title") String name;
  @Transient String cache;
  Size size;
  @ManyToOne SailBoat mother;
  @OneToMany(mappedBy = "mother") java.util.List<SailBoat> tenders;
}
`,
  });
  expect(await application.routes()).toEqual([
    'GET /shop/api/boats Boats.list',
    'GET /shop/api/boats/all Boats.list',
    'PUT /shop/api/boats/{?}/{*path} Boats.store',
    'DELETE /shop/api/boats/{id} Crud.remove',
    'GET /shop/fn/up Sails.hoist',
    'GET /shop/tides Tides.listTides',
    'POST /shop/v2/sails/{id} Sails.hoist',
  ]);
  expect(await application.models()).toEqual([
    'SailBoat sail_boat id:Long name:String size.draft:int mother:SailBoat>SailBoat tenders:List<SailBoat>>SailBoat[]',
  ]);
  const [{ fields }] = await application.part('models');
  expect(fields.flatMap(({ column }) => column ?? [])).toEqual(['title', 'draft', 'mother_id']);
  expect(await application.started()).toEqual(expect.arrayContaining(['Boats', 'Routes', 'Routes.routes']));
  expect((await application.part('env')).map(({ name }) => name)).toEqual(['HARBOUR_URL']);
});

test('JAX-RS and Ktor routes, and the classes that an Android manifest names', async () => {
  const REST = 'package shop;\nimport jakarta.ws.rs.*;\n';
  const application = await applicationOf({
    'shop/App.java': `${REST}@ApplicationPath("/rest") class App {}\n`,
    'shop/BoatService.java': `${REST}@Path("boats") interface BoatService {\n  @GET String list();\n  @Path("{id: \\\\d+}/sails") Sails sails();\n}\n`,
    'shop/Boats.java':
      'package shop;\nclass Boats implements BoatService {\n  public String list() {}\n  public Sails sails() {}\n}\n',
    'shop/Sails.java': `${REST}class Sails {\n  @PUT @Path("/{name}") void hoist() {}\n  @Path("again") Sails again() {}\n}\n`,
    'shop/Client.java': `${REST}@Path("remote") interface Client { @GET String fetch(); }\n`,
    'shop/Server.kt': `package shop
import io.ktor.server.routing.*
@Resource("/tides") class Tides { @Resource("{day}") class Day(val parent: Tides, val day: Int) }
fun Route.crud(name: String) {
  route("/$name") {
    get { client.get("/elsewhere") { } }
    authenticate { delete("{id?}") { } }
  }
}
fun Route.lost() { webSocket("/chat") { } }
fun Application.module() {
  routing {
    route("/api") { crud("ropes") }
    get<Tides.Day> { }
  }
}
`,
    'shop/MainActivity.kt':
      'package shop\nimport androidx.activity.ComponentActivity\nclass MainActivity : ComponentActivity()\n',
    'AndroidManifest.xml': '<manifest>\n  <activity android:name=".MainActivity" />\n</manifest>\n',
  });
  expect(await application.routes()).toEqual([
    'GET /api/ropes Route.crud',
    'DELETE /api/ropes/{id?} Route.crud',
    'GET /rest/boats Boats.list',
    'PUT /rest/boats/{id}/sails/{name} Sails.hoist',
    'GET /tides/{day} Application.module',
    'WS /{?}/chat Route.lost',
  ]);
  expect(await application.uses()).toEqual(['AndroidManifest.xml:2 MainActivity']);
});

test('JAX-RS resources stand under the mapping of their servlet, in web.xml or in code', async () => {
  const resource = (name) => `package ${name};
import javax.ws.rs.*;
abstract class Base { @GET @Path("{id}") public void read() {} }
@Path("/carts") public class Carts extends Base {}
`;
  const application = await applicationOf({
    'war/src/main/java/war/Carts.java': resource('war'),
    'war/src/main/webapp/WEB-INF/web.xml': `<web-app>
  <servlet><servlet-name>rest</servlet-name><servlet-class>org.glassfish.jersey.servlet.ServletContainer</servlet-class></servlet>
  <servlet><servlet-name>files</servlet-name><servlet-class>war.Files</servlet-class></servlet>
  <servlet-mapping><servlet-name>rest</servlet-name><url-pattern>/api/*</url-pattern></servlet-mapping>
  <servlet-mapping><servlet-name>files</servlet-name><url-pattern>/files/*</url-pattern></servlet-mapping>
</web-app>`,
    'jar/src/main/java/jar/Carts.java': resource('jar'),
    'jar/src/main/java/jar/Main.java': `package jar;
import org.glassfish.jersey.servlet.ServletContainer;
class Main {
  void start(ServletContextHandler context) {
    ServletHolder holder = new ServletHolder(new ServletContainer(new ResourceConfig()));
    context.addServlet(holder, "/rest/*");
    context.addServlet(DefaultServlet.class, "/*");
  }
}`,
  });
  expect(await application.routes()).toEqual(['GET /api/carts/{id} Base.read', 'GET /rest/carts/{id} Base.read']);
});
