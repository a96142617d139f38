const STANDARD =
  /^(?:java|jdk|sun|com\.sun|kotlin|scala|android|dalvik|platform|org\.(?:w3c\.dom|xml\.sax|ietf\.jgss)|javax\.(?:accessibility|annotation\.processing|crypto|imageio|lang|management|naming|net|print|rmi|script|security|sound|sql|swing|tools|xml))(?:\.|$)/;
/** A library under one of these is known by the segment after it. */
const UMBRELLA =
  /^(?:(?:com|io)\.git(?:hub|lab)|com\.(?:google|squareup|android|fasterxml|typesafe|facebook)|org\.(?:apache|eclipse|jetbrains|typelevel)|(?:co\.)?[a-z]{2}|com|org|net|dev|app|edu|info|software|tools|androidx|kotlinx|javax|jakarta)\./;

export function isStandardPackage(specifier: string): boolean {
  return STANDARD.test(specifier);
}

/** The leading segments that name a library, such as `org.junit`, `com.google.common` or `okhttp3`. */
export function libraryOf(specifier: string): string {
  const path = specifier.replace(/\.[A-Z].*/, '');
  const end = path.indexOf('.', UMBRELLA.exec(path)?.[0].length);
  return end < 0 ? path : path.slice(0, end);
}
