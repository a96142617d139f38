/** What a word in a declaration may be, going by its spelling alone. Macros are defined in other files. */
import type { Piece } from './pieces.js';

function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

export const TYPE_KEYS = setOf('struct class union enum');
export const BUILT_IN_TYPES = setOf('void char short int long float double signed unsigned bool _Bool auto');
/** Words that make a type of what stands in the parentheses after them. */
export const TYPE_OPERATORS = setOf('decltype typeof __typeof __typeof__ typeof_unqual _BitInt');
export const SPECIFIERS = setOf(
  'const volatile static extern inline typedef virtual explicit friend constexpr consteval constinit mutable typename',
);
/** Words that the map has no use for, or that one of the two grammars rejects. */
export const ATTRIBUTES = setOf(
  `__attribute__ __attribute __declspec alignas _Alignas asm __asm __asm__ _Pragma __pragma __extension__ __inline
  __inline__ __forceinline __cdecl __stdcall __fastcall __restrict __restrict__ restrict register _Noreturn thread_local
  _Thread_local __thread _Nonnull _Nullable _Null_unspecified __volatile__ __signed__ _Complex asmlinkage noinline
  noinstr notrace __global__ __device__ __host__ absl_nonnull absl_nullable`,
);

const ANNOTATION =
  /(?:^|_)(?:API|ABI|EXPORTS?|EXPORTED|IMPORT|EXTERN|PUBLIC|PUBFUN|PRIVATE|DECL|DECLARE|DECLSPEC|INLINE|STATIC|CONST|CONSTEXPR\d*|NOEXCEPT|ATTR|ATTRIBUTE|UNUSED|DEPRECATED|NODISCARD|NORETURN|PACKED|ALIGNED|CALLBACK|FAR|BEGIN|END|NAMESPACE|IN|OUT|OPTIONAL)(?:_|$)|(?:API|CALL|EXPORT|EXTERN|APIENTRY)$|^__(?![usl]\d|[bl]e\d|int\d|\w*_t$)|^_[A-Z][a-z]\w*_$/;

/** Capitals, or a name that is reserved for the compiler. */
const MACRO_SPELLING = /^(?:_*[A-Z][A-Z\d_]+|[A-Z]{2,}_\w*[A-Z]{3}|__\w+|_[A-Z][a-z]\w*_)$/;
/** Build tools name these after the library, in whatever case it has: `mylib_EXPORT`, `Net_API`, `_CoreExport`. */
const EXPORT_MACRO =
  /^(?:\w+_(?:API|EXPORTS?|IMPORT|EXTERN|DLL\w*|DECL(?:SPEC)?|PUBLIC)|\w*D(?:ll|LL)_?(?:Export|Import|Api)|_[A-Z]\w*Export)$/;

/** Nearly every word fails the first test, which is much the cheaper. */
function isExportMacro(word: string): boolean {
  return /_[A-Z]|Dll|DLL/.test(word) && EXPORT_MACRO.test(word);
}

export function isMacroLike(piece: Piece | undefined): boolean {
  return piece?.kind === 'word' && (MACRO_SPELLING.test(piece.text) || isExportMacro(piece.text));
}

/** A macro whose name tells that it is no type and no name, such as `POND_API` or `__user`. */
export function isAnnotation(piece: Piece | undefined): boolean {
  if (!piece || !isMacroLike(piece)) return false;
  return ANNOTATION.test(piece.text) || (/[a-z]/.test(piece.text) && EXPORT_MACRO.test(piece.text));
}

/** Spelt like a macro, but it could as well be a type or a name, such as `DWORD`. */
export function isCapitalWord(piece: Piece | undefined): boolean {
  return isMacroLike(piece) && !isAnnotation(piece);
}

/** A word that a programmer chose. */
export function isName(piece: Piece | undefined): piece is Piece {
  if (piece?.kind !== 'word') return false;
  const { text } = piece;
  return !SPECIFIERS.has(text) && !BUILT_IN_TYPES.has(text) && !TYPE_KEYS.has(text) && !TYPE_OPERATORS.has(text);
}

export function isParenthesised(piece: Piece | undefined): piece is Piece & { inner: Piece[] } {
  return piece?.text === '(';
}

export function isPointerMark(piece: Piece | undefined): boolean {
  return piece?.text === '*' || piece?.text === '&' || piece?.text === '&&' || piece?.text === '^';
}
