import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.regex.*;
import javax.lang.model.element.*;
import javax.tools.*;

/** Definitions from javac's trees, an edge to the file of every type that a file names or imports, and calls. */
public class Main {
  static Path root;
  static Trees trees;
  /** Each method that is a definition, as the fields by which a call names it. */
  static Map<Tree, String> callees = new IdentityHashMap<>();

  static String quote(Object text) {
    return '"' + text.toString().replaceAll("[\\\\\"]", "\\\\$0").replaceAll("\\p{Cntrl}", " ") + '"';
  }

  static String pathOf(JavaFileObject file) {
    return root.relativize(Path.of(file.toUri())).toString();
  }

  static long lineOf(CompilationUnitTree unit, Tree tree) {
    return unit.getLineMap().getLineNumber(trees.getSourcePositions().getStartPosition(unit, tree));
  }

  static void define(CompilationUnitTree unit, Tree tree, ClassTree parent, List<String> found) {
    Object owner = parent == null ? "" : parent.getSimpleName();
    Object name;
    String kind;
    boolean optional = false;
    if (tree instanceof ClassTree type) {
      name = type.getSimpleName();
      kind = "class";
      for (Tree member : type.getMembers()) define(unit, member, type, found);
    } else if (tree instanceof MethodTree method) {
      name = method.getReturnType() == null ? owner : method.getName();
      kind = method.getReturnType() == null ? "constructor" : "method";
      if (method.getReturnType() != null) {
        callees.put(tree, "\"calleePath\":%s,\"calleeLine\":%d,\"callee\":%s"
            .formatted(quote(pathOf(unit.getSourceFile())), lineOf(unit, tree), quote(name)));
      }
    } else if (tree instanceof VariableTree field) {
      Set<Modifier> flags = field.getModifiers().getFlags();
      boolean constant = flags.contains(Modifier.STATIC) && flags.contains(Modifier.FINAL);
      name = field.getName();
      kind = constant ? "constant" : "field";
      optional = constant && !flags.contains(Modifier.PUBLIC);
    } else return;
    found.add("{\"name\":%s,\"kind\":\"%s\",\"line\":%d,\"owner\":%s,\"optional\":%b}"
        .formatted(quote(name), kind, lineOf(unit, tree), quote(owner), optional));
  }

  static Collection<String> edgesOf(CompilationUnitTree unit) {
    Map<String, String> edges = new TreeMap<>();
    new TreePathScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        boolean isName = tree instanceof IdentifierTree || tree instanceof MemberSelectTree;
        // What javac fills in, such as the type of a `var`, has no end in the source.
        if (isName && trees.getSourcePositions().getEndPosition(unit, tree) >= 0
            && trees.getElement(new TreePath(getCurrentPath(), tree)) instanceof TypeElement type) {
          TreePath home = trees.getPath(type);
          if (home != null) {
            String target = pathOf(home.getCompilationUnit().getSourceFile());
            edges.putIfAbsent(target, "{\"target\":%s,\"line\":%d}".formatted(quote(target), lineOf(unit, tree)));
          }
        }
        return super.scan(tree, unused);
      }
    }.scan(new TreePath(unit), null);
    return edges.values();
  }

  static List<String> callsOf(CompilationUnitTree unit) {
    List<String> calls = new ArrayList<>();
    new TreePathScanner<Void, Void>() {
      void note(Tree name, boolean optional) {
        Element method = trees.getElement(new TreePath(getCurrentPath(), name));
        String callee = method == null ? null : callees.get(trees.getTree(method));
        long end = trees.getSourcePositions().getEndPosition(unit, name);
        if (callee == null || end < 0) return;
        calls.add("{\"line\":%d,%s,\"optional\":%b}".formatted(unit.getLineMap().getLineNumber(end), callee, optional));
      }

      @Override
      public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        note(call.getMethodSelect(), false);
        return super.visitMethodInvocation(call, unused);
      }

      @Override
      public Void visitMemberReference(MemberReferenceTree reference, Void unused) {
        note(reference, true);
        return super.visitMemberReference(reference, unused);
      }
    }.scan(new TreePath(unit), null);
    return calls;
  }

  /** Source that belongs to a module of the running JDK compiles only as a patch to that module. */
  static List<String> moduleOptions() throws IOException {
    Path descriptor = root.resolve("module-info.java");
    if (!Files.exists(descriptor)) return List.of();
    Matcher name = Pattern.compile("(?m)^(?:open )?module ([\\w.]+)").matcher(Files.readString(descriptor));
    if (!name.find() || java.lang.module.ModuleFinder.ofSystem().find(name.group(1)).isEmpty()) return List.of();
    return List.of("--patch-module", name.group(1) + "=" + root);
  }

  static JavacTask task(List<Path> files, DiagnosticListener<JavaFileObject> listener, List<String> more) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> options = new ArrayList<>(List.of("-proc:none", "-Xmaxerrs", "1000000", "-XDshould-stop.ifError=FLOW"));
    options.addAll(more);
    StandardJavaFileManager manager = compiler.getStandardFileManager(listener, null, StandardCharsets.UTF_8);
    Iterable<? extends JavaFileObject> sources = manager.getJavaFileObjectsFromPaths(files);
    return (JavacTask) compiler.getTask(null, manager, listener, options, null, sources);
  }

  public static void main(String[] args) throws IOException {
    root = Path.of(args[0]);
    // Outside a patch, a descriptor would hide every library that is not installed, and several would be an error.
    List<String> module = moduleOptions();
    List<Path> files = new String(System.in.readAllBytes(), StandardCharsets.UTF_8).lines()
        .filter(path -> !module.isEmpty() || !path.endsWith("module-info.java")).map(root::resolve).toList();
    DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
    JavacTask task = task(files, problems, module);
    trees = Trees.instance(task);

    // Read before analysis, which adds default constructors and reports missing libraries.
    Map<CompilationUnitTree, List<String>> definitions = new LinkedHashMap<>();
    for (CompilationUnitTree unit : task.parse()) {
      definitions.put(unit, new ArrayList<>());
      for (Tree type : unit.getTypeDecls()) define(unit, type, null, definitions.get(unit));
    }
    Map<String, String> syntaxErrors = new HashMap<>();
    for (Diagnostic<? extends JavaFileObject> problem : problems.getDiagnostics()) {
      if (problem.getKind() != Diagnostic.Kind.ERROR) continue;
      if (problem.getSource() == null) throw new IOException(problem.getMessage(null));
      syntaxErrors.putIfAbsent(pathOf(problem.getSource()), problem.getMessage(null));
    }

    task.analyze();
    boolean withCalls = List.of(args).contains("--calls");
    StringBuilder output = new StringBuilder();
    definitions.forEach((unit, found) -> {
      String path = pathOf(unit.getSourceFile());
      String facts = syntaxErrors.containsKey(path)
          ? "\"error\":" + quote(syntaxErrors.get(path))
          : "\"definitions\":" + found + ",\"edges\":" + edgesOf(unit) + (withCalls ? ",\"calls\":" + callsOf(unit) : "");
      output.append("{\"path\":" + quote(path) + "," + facts + "}\n");
    });
    System.out.writeBytes(output.toString().getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }
}
