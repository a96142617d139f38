import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('ASP.NET has routes, entities and handlers', async () => {
  const application = await applicationOf({
    'Program.cs': `var app = WebApplication.CreateBuilder(args).Build();
app.MapGroup("/v1").RequireAuthorization().MapTides();
app.MapControllerRoute("default", "{controller=Home}/{action=Index}/{id?}");
app.MapHub<Chat>("/chat");
`,
    'Tides.cs': `public static class Tides {
  public static void MapTides(this IEndpointRouteBuilder routes) {
    var group = routes.MapGroup($"/{nameof(Tides)}");
    group.MapGet("/{day:int}", Read);
  }
  public static void Lost(RouteGroupBuilder group) => group.MapPost("/lost", Read);
  static void Read() {}
}
`,
    'Controllers/BoatsController.cs': `public class VersionedAttribute : RouteAttribute {
  public VersionedAttribute(string version) : base("api/" + version + "/[controller]") {}
}
[Versioned("v2")]
public abstract class Api<T> : ControllerBase {
  [HttpDelete("{id}")] public virtual void Remove(int id) {}
}
public class BoatsController : Api<Boat> {
  [HttpGet, Route("[action]")] public void SearchAsync() {}
  [HttpPost("~/launch")] public void Launch() => mediator.Send(new Launch());
  [NonAction] public void Helper() {}
  void Hidden() {}
}
public class HomeController : Controller { public void Index() {} }
`,
    'Launch.cs':
      'public record Launch;\npublic class Launcher : IRequestHandler<Launch> {\n  public void Handle(Launch request) {}\n}\n',
    'Pages/Crew/Edit.cshtml': '@page "{id:int}"\n<p>Edit</p>\n',
    'Pages/Crew/Edit.cshtml.cs': 'public class EditModel : PageModel {\n  public void OnPostAsync() {}\n}\n',
    'Components/Map.razor': '@using System\n@page "/map/{*place}"\n',
    'Fleet.cs': `public class Boat {
  public int Id { get; set; }
  public string Name { get; set; }
  public string Label => Name;
  public Size Size { get; set; }
  public List<Sail> Sails { get; set; }
}
public class Size { public int Draft { get; set; } }
public class Sail {
  public int Id { get; set; }
  public int OwnerId { get; set; }
  public Boat Owner { get; set; }
  [NotMapped] public int Cache { get; set; }
}
public class Fleet : DbContext {
  public DbSet<Boat> Boats => Set<Boat>();
  protected override void OnModelCreating(ModelBuilder model) => model.Entity<Boat>(boat => boat.OwnsOne(each => each.Size));
}
class SailMapping : IEntityTypeConfiguration<Sail> {
  public void Configure(EntityTypeBuilder<Sail> sail) => sail.ToTable("cloths");
}
`,
  });

  // ASP.NET has attribute routes, conventions, minimal APIs and pages.
  expect(await application.routes()).toEqual([
    'ANY / HomeController.Index',
    'GET /Crew/Edit/{id} Pages/Crew/Edit.cshtml:1',
    'POST /Crew/Edit/{id} EditModel.OnPostAsync',
    'ANY /Home/Index/{id?} HomeController.Index',
    'GET /api/v2/Boats/Search BoatsController.SearchAsync',
    'DELETE /api/v2/Boats/{id} Api.Remove',
    'WS /chat Chat',
    'POST /launch BoatsController.Launch',
    'GET /map/{*place} Components/Map.razor:1',
    'GET /v1/Tides/{day} Tides.Read',
    'POST /{?}/lost Tides.Read',
  ]);

  // Entity Framework has the entities of its sets, and those that they lead to.
  expect(await application.models()).toEqual([
    'Boat Boats Id:int Name:string Size.Draft:int Sails:List<Sail>>Sail[]',
    'Sail cloths Id:int OwnerId:int>Boat',
  ]);

  // A message leads to its handler, and scanned classes are started.
  expect(await application.uses()).toEqual(['Controllers/BoatsController.cs:10 Launcher.Handle']);
  expect(await application.started()).toEqual(expect.arrayContaining(['Launcher', 'SailMapping']));
});
