/**
 * The builtins and the generic parts of the standard library. Names have no package here, so one declaration serves
 * `slices` and `maps` alike: a slice is read as a map from its index.
 */
const SAME_TYPE = `append min max Or Must Clone Clip Compact CompactFunc Concat Delete DeleteFunc Grow Insert Repeat
Replace`.split(/\s/);

export const GO_LIBRARY = `
package library
type byte = uint8
type rune = int32
${SAME_TYPE.map((name) => `func ${name}[T any](first T, rest ...any) T`).join('\n')}
func len(value any) int
func cap(value any) int
func All[K, V any](all map[K]V) Seq2[K, V]
func Backward[K, V any](all map[K]V) Seq2[K, V]
func Keys[K, V any](all map[K]V) Seq[K]
func Values[K, V any](all map[K]V) Seq[V]
func Chunk[S any](all S, size int) Seq[S]
func MinFunc[T any](all []T, compare any) T
func MaxFunc[T any](all []T, compare any) T
func Collect[T any](items Seq[T]) []T
func Sorted[T any](items Seq[T]) []T
func SortedFunc[T any](items Seq[T], compare any) []T
func SortedStableFunc[T any](items Seq[T], compare any) []T
func Pull[T any](items Seq[T]) (func() (T, bool), func())
func AsType[T any](err error) (T, bool)
func OnceValue[F any](compute F) F
func OnceValues[F any](compute F) F
type Pointer[T any] struct{}
func (Pointer[T]) Load() T
func (Pointer[T]) Swap(value T) T
func (Pointer[T]) Value() T
`;
