import type { Part } from '../model/code.js';
import type { Index, IndexedFile, Link } from '../model/repository.js';

/** The names of the builtin types that comparing types by their members has to know. */
export interface StructuralTypes {
  /** Those that are no objects. The first is that of strings. */
  primitives: readonly string[];
  anyFunction: string;
  anyObject: string;
}

/** Code in a file, with the `condition` of each declaration around it. */
export interface ConditionalCode {
  file: IndexedFile;
  conditions: readonly string[];
}

/** How a language finds what a name means. `semantic/` knows languages only through these switches. */
export interface Scoping {
  /** The words that start a path at a module, which may be the file itself. */
  moduleWords?: readonly string[];
  /** A type's members can be named without `self`. */
  implicitSelf?: boolean;
  /** The statements directly in a class's body can name its members, though its methods cannot. */
  bodiesSeeMembers?: boolean;
  /** A local hides outer names in all its scope, also before it is declared. */
  hoists?: boolean;
  /** A name from another file always has a link, so one without is the language's own. */
  importsAll?: boolean;
  /** A file's names need an import unless they are declared `global`, though a build tool may supply that import. */
  closedModules?: boolean;
  /** Each type that a file uses is declared in a file that its imports lead to, directly or not. */
  importsReachTypes?: boolean;
  /** An import can name, or open, the members of a type. */
  importsMembers?: boolean;
  /** Opening a file does not show what it keeps private. */
  hidesPrivate?: boolean;
  /** A name that is not exported cannot be used outside its folder. */
  privateToFolder?: boolean;
  /** Whether `user` can name what `home` does not export. */
  seesPrivateOf?(user: IndexedFile, home: IndexedFile): boolean;
  /** Whether some build holds both. */
  buildsTogether?(index: Index, user: ConditionalCode, used: ConditionalCode): boolean;
  /** Links that bind names and are no edges between files, such as those of a file to itself. */
  moreLinks?(file: IndexedFile): Link[];
  /** An import passes no names on unless it is a re-export, or the user has such a link to the importing file. */
  sharesImportsThrough?(link: Link): boolean;
  /** A file may both declare a name and pass it on from another, for different builds. */
  importsBesideDeclarations?: boolean;
  /** A function may be declared in one file and defined in another. */
  prototypes?: boolean;
  /** The file that may declare the types of this one's code. For such a file, itself. */
  typingsOf?(path: string): string;
  /** Bases are embedded: they lend their members, the shallowest wins, and nothing is overridden. */
  embedsBases?: boolean;
  /** Code outside the repository gives back none of its objects, unless it was handed one. */
  foreignStaysForeign?: boolean;
  /** Declared types bind nothing at run time: any object with the right members may turn up, from any file. */
  duckTyped?: boolean;
  /** Types are compared by their members, may be single literals, and may be computed from other types. */
  structuralTypes?: StructuralTypes;
  /** A variable takes the type of what is assigned to it, even if it declares another. */
  rebindsTypes?: boolean;
  /** A parameter with no type may hold what the calls in its file pass to it. */
  learnsFromCalls?: boolean;
  /** Members can be added to a type from outside it, also to one that the repository does not declare. */
  extensions?: boolean;
  /** Types get their methods, and their parts, by implementing traits. Needs `extensions`. */
  traits?: boolean;
  /** Arguments choose among the functions of one name, inherited ones included. */
  overloads?: boolean;
  /** A variable and a method may have one name, and only a call means the method. */
  separateMethodNames?: boolean;
  /** A field and a method may have one name. On an object only a call means the method, and a type has no fields. */
  separateFieldNames?: boolean;
  /** A variable that holds a class can stand where a type is expected. */
  typesAreValues?: boolean;
  /** A call with the wrong number of arguments runs all the same. */
  anyArgumentCount?: boolean;
  /** A function is called wherever it is named, as in a Django template. */
  namesAreCalls?: boolean;
  /** Strings hold code that the index does not record, so a search for a name also reads the importers of its file. */
  codeInStrings?: boolean;
  /** An object or a class may pass a member that it lacks to any other object. */
  forwardsMissingMembers?: boolean;
  /**
   * Any file can reopen a class, a class and its objects have separate methods, and a field is read by calling it.
   * `roots` are the language's classes whose methods nearly every object has.
   */
  openClasses?: { roots: readonly string[] };
  /** The method of every type that makes an object of it. */
  instantiator?: string;
  /** A function's name may start with a capital, so a call of such a name need not make an object. */
  capitalisedFunctions?: boolean;
  /** An annotation may leave this off the end of its type's name. */
  annotationSuffix?: string;
  /** The language whose library this one shares. */
  library?: string;
  /** The type in the language's library from which all others inherit. */
  rootType?: string;
  /** With `traits`: the type in the language's library whose members a value has when no other is found. */
  fallbackType?: string;
  /** The type in the language's library that has the members of a tuple. */
  tupleType?: string;
  /**
   * The methods that the language calls in turn to get a part of a value, to call an object, or to reach the object
   * that a wrapper forwards to. One that a value lacks is passed over.
   */
  protocols?: Partial<Record<Part | 'call', readonly string[]>>;
}
