/**
 * The parts of the standard library through which a program's own objects pass. Names have no module here, so one
 * declaration also serves the namesakes in other crates, such as an `async` mutex. References and `mut` are left out, and
 * methods that start with `__` are the steps of `?`, `.await`, `for` and `*`.
 */

/** Methods of one signature. */
function each(names: string, signature: string): string {
  return names
    .split(/\s+/)
    .map((name) => `fn ${name}${signature};`)
    .join(' ');
}

/** Other names for a type with these parameters. */
function aliases(names: string, type: string, parameters: string = '<T>'): string {
  return names
    .split(/\s+/)
    .map((name) => `type ${name}${parameters} = ${type}${parameters};`)
    .join('\n');
}

/** Types that forward to their content, each with these methods besides. */
function pointers(names: string, methods: string = '', fields: string = '()'): string {
  const declare = (name: string): string =>
    `struct ${name}<T>${fields}; impl<T> Pointer<T> for ${name}<T> { ${methods} }`;
  return names.split(/\s+/).map(declare).join('\n');
}

const TRAITS = `
trait Any {
  ${each('clone to_owned as_ref as_mut borrow borrow_mut by_ref project project_ref', '(self) -> Self')}
  fn default() -> Self; fn from(value: _) -> Self; fn try_from(value: _) -> Result<Self, _>;
  fn from_str(text: _) -> Result<Self, _>; fn from_iter(items: _) -> Self;
  fn into(self) -> _; fn try_into(self) -> Result<_, _>; fn to_string(self) -> String;
  fn parse<F>(self) -> Result<F, _>;
  fn with<R>(self, f: impl Fn(Self) -> R) -> R; fn try_with<R>(self, f: impl Fn(Self) -> R) -> Result<R, _>;
  fn then<T>(self, f: impl Fn() -> T) -> Option<T>; fn then_some<T>(self, value: T) -> Option<T>;
  ${each('downcast_ref downcast_mut', '<T>(self) -> Option<T>')} fn downcast<T>(self) -> Result<T, _>;
  fn cast<T>(self) -> T;
}
// What a foreign collection holds shows only later.
${each('new default with_capacity with_hasher empty builder', '() -> _')}
trait Clone { fn clone(self) -> Self; }
trait Default { fn default() -> Self; }
trait From<T> { fn from(value: T) -> Self; }
trait Into<T> { fn into(self) -> T; }
trait TryFrom<T> { type Error; fn try_from(value: T) -> Result<Self, Error>; }
trait TryInto<T> { type Error; fn try_into(self) -> Result<T, Error>; }
trait FromStr { type Err; fn from_str(text: _) -> Result<Self, Err>; }
trait AsRef<T> { fn as_ref(self) -> T; }
trait AsMut<T> { fn as_mut(self) -> T; }
trait Borrow<T> { fn borrow(self) -> T; }
trait Deref { type Target; fn deref(self) -> Target; }
trait DerefMut: Deref<Target> { type Target; fn deref_mut(self) -> Target; }
trait Index<I> { type Output; fn index(self, at: I) -> Output; }
trait Debug { fn fmt(self, out: _); }
trait Display { fn fmt(self, out: _); }
trait Drop { fn drop(self); }
trait Future { type Output; fn poll(self, context: _) -> Poll<Output>; fn __awaited(self) -> Output; }
trait IntoFuture { type Output; fn __awaited(self) -> Output; }
${aliases('BoxFuture LocalBoxFuture', 'Future')}
struct JoinHandle<T> {}
impl<T> Future<Result<T, _>> for JoinHandle<T> { fn join(self) -> Result<T, _>; }
`;

const OPTIONS = `
use Option::{Some, None}; use Result::{Ok, Err};
enum Option<T> { Some(T), None }
impl<T> IntoIterator<T> for Option<T> {
  ${each('__unwrapped unwrap expect unwrap_or unwrap_or_else unwrap_or_default unwrap_unchecked', '(self) -> T')}
  ${each('insert get_or_insert get_or_insert_with get_or_insert_default', '(self) -> T')}
  ${each('as_ref as_mut as_deref as_deref_mut cloned copied take replace or or_else xor', '(self) -> Self')}
  fn as_pin_mut(self) -> Option<Pin<T>>;
  ${each('filter inspect take_if', '(self, f: impl Fn(T)) -> Self')}
  ${each('is_some_and is_none_or', '(self, f: impl Fn(T)) -> bool')}
  ${each('ok_or ok_or_else context with_context', '(self) -> Result<T, _>')}
  ${each('iter iter_mut', '(self) -> Iter<T>')}
  fn map<U>(self, f: impl Fn(T) -> U) -> Option<U>;
  fn and_then<U>(self, f: impl Fn(T) -> Option<U>) -> Option<U>;
  ${each('map_or map_or_else', '<U>(self, default: _, f: impl Fn(T) -> U) -> U')}
  fn zip<U>(self, other: Option<U>) -> Option<(T, U)>;
  fn flatten(self) -> T;
}
impl<T, E> Option<Result<T, E>> { fn transpose(self) -> Result<Option<T>, E>; }
enum Result<T, E> { Ok(T), Err(E) }
impl<T, E> IntoIterator<T> for Result<T, E> {
  ${each('__unwrapped unwrap expect unwrap_or unwrap_or_default', '(self) -> T')}
  ${each('unwrap_err expect_err', '(self) -> E')}
  ${each('as_ref as_mut as_deref cloned copied', '(self) -> Self')}
  ${each('or context with_context wrap_err wrap_err_with', '(self) -> Result<T, _>')}
  fn unwrap_or_else(self, f: impl Fn(E)) -> T; fn or_else(self, f: impl Fn(E)) -> Result<T, _>;
  fn inspect(self, f: impl Fn(T)) -> Self; fn inspect_err(self, f: impl Fn(E)) -> Self;
  fn is_ok_and(self, f: impl Fn(T)) -> bool; fn is_err_and(self, f: impl Fn(E)) -> bool;
  fn ok(self) -> Option<T>; fn err(self) -> Option<E>;
  fn map<U>(self, f: impl Fn(T) -> U) -> Result<U, E>;
  fn map_err<F>(self, f: impl Fn(E) -> F) -> Result<T, F>;
  fn and_then<U>(self, f: impl Fn(T) -> Result<U, _>) -> Result<U, E>;
  ${each('map_or map_or_else', '<U>(self, default: _, f: impl Fn(T) -> U) -> U')}
}
impl<T, E> Result<Option<T>, E> { fn transpose(self) -> Option<Result<T, E>>; }
enum Poll<T> { Ready(T), Pending }
impl<T> Poll<T> { fn __awaited(self) -> T; fn map<U>(self, f: impl Fn(T) -> U) -> Poll<U>; }
impl<T, E> Poll<Result<T, E>> { fn __unwrapped(self) -> Poll<T>; }
`;

const ITERATORS = `
trait IntoIterator { type Item; fn into_iter(self) -> Iter<Item>; }
trait Iterator: IntoIterator<Item> {
  type Item;
  fn __item(self) -> Item;
  ${each('next next_back last nth min max peek', '(self) -> Option<Item>')}
  ${each('rev cloned copied skip take step_by chain peekable fuse cycle', '(self) -> Iter<Item>')}
  ${each('filter inspect skip_while take_while', '(self, f: impl Fn(Item)) -> Iter<Item>')}
  ${each('find rfind next_if min_by_key max_by_key', '(self, f: impl Fn(Item)) -> Option<Item>')}
  ${each('min_by max_by reduce', '(self, f: impl Fn(Item, Item)) -> Option<Item>')}
  ${each('any all for_each', '(self, f: impl Fn(Item)) -> bool')}
  ${each('position rposition try_for_each partition', '(self, f: impl Fn(Item)) -> _')}
  fn map<B>(self, f: impl Fn(Item) -> B) -> Iter<B>;
  ${each('filter_map flat_map map_while', '<B>(self, f: impl Fn(Item) -> IntoIterator<B>) -> Iter<B>')}
  fn find_map<B>(self, f: impl Fn(Item) -> Option<B>) -> Option<B>;
  fn fold<B>(self, first: B, f: impl Fn(B, Item)) -> B; fn try_fold<B>(self, first: B, f: impl Fn(B, Item)) -> _;
  fn enumerate(self) -> Iter<(usize, Item)>;
  fn zip<B>(self, other: IntoIterator<B>) -> Iter<(Item, B)>;
  ${each('collect sum product', '<B>(self) -> B')}
}
${aliases('DoubleEndedIterator ExactSizeIterator', 'Iterator', '<Item>')}
struct Iter<T> {}
impl<T> Iterator<T> for Iter<T> {}
impl<I: IntoIterator> Iter<I> { fn flatten(self) -> Iter<I::Item>; }
${aliases('IterMut IntoIter Drain', 'Iter')}
fn once<T>(item: T) -> Iter<T>;
`;

const COLLECTIONS = `
struct slice<T> {}
impl<T> IntoIterator<T> for slice<T> {
  fn index(self) -> T;
  ${each('iter iter_mut', '(self) -> Iter<T>')}
  ${each('get get_mut first first_mut last last_mut', '(self) -> Option<T>')}
  ${each('get_unchecked get_unchecked_mut', '(self) -> T')}
  ${each('chunks chunks_mut chunks_exact windows', '(self) -> Iter<slice<T>>')}
  ${each('split_first split_last', '(self) -> Option<(T, slice<T>)>')}
  ${each('split_at split_at_mut', '(self) -> (slice<T>, slice<T>)')}
  ${each('to_vec into_vec', '(self) -> Vec<T>')}
  fn binary_search_by_key(self, key: _, f: impl Fn(T)) -> _;
  ${each('sort_by sort_unstable_by', '(self, f: impl Fn(T, T))')}
  ${each('sort_by_key sort_unstable_by_key sort_by_cached_key binary_search_by partition_point', '(self, f: impl Fn(T)) -> _')}
}
struct Vec<T> {}
impl<T> IntoIterator<T> for Vec<T> {
  fn deref(self) -> slice<T>;
  ${each('new with_capacity', '() -> Self')}
  ${each('index remove swap_remove', '(self) -> T')}
  ${each('as_slice as_mut_slice into_boxed_slice', '(self) -> slice<T>')}
  ${each('pop pop_front pop_back front front_mut back back_mut peek', '(self) -> Option<T>')}
  ${each('push push_back push_front', '(self, item: T)')}
  ${each('retain retain_mut', '(self, f: impl Fn(T))')}
  fn drain(self) -> Iter<T>; fn split_off(self) -> Self;
}
struct HashSet<T> {}
impl<T> IntoIterator<T> for HashSet<T> {
  ${each('new with_capacity', '() -> Self')}
  ${each('iter iter_mut drain difference intersection union', '(self) -> Iter<T>')}
  ${each('get take first last pop peek', '(self) -> Option<T>')}
  fn retain(self, f: impl Fn(T));
}
${aliases('BTreeSet IndexSet FxHashSet BinaryHeap', 'HashSet')}
struct VecDeque<T> {}
impl<T> Vec<T> for VecDeque<T> { fn remove(self) -> Option<T>; }
struct HashMap<K, V> {}
impl<K, V> IntoIterator<(K, V)> for HashMap<K, V> {
  ${each('new with_capacity', '() -> Self')}
  fn index(self) -> V; fn entry(self) -> Entry<K, V>; fn retain(self, f: impl Fn(K, V));
  fn insert(self, key: K, value: V) -> Option<V>;
  ${each('get get_mut remove', '(self) -> Option<V>')}
  ${each('iter iter_mut drain range', '(self) -> Iter<(K, V)>')}
  ${each('keys into_keys', '(self) -> Iter<K>')}
  ${each('values values_mut into_values', '(self) -> Iter<V>')}
}
${aliases('BTreeMap IndexMap FxHashMap', 'HashMap', '<K, V>')}
struct Entry<K, V> {}
impl<K, V> Entry<K, V> {
  fn or_insert<U>(self, value: U) -> U; fn or_insert_with<U>(self, f: impl Fn() -> U) -> U; fn or_default(self) -> V;
  fn and_modify(self, f: impl Fn(V)) -> Self;
}
`;

const WRAPPERS = `
trait Pointer<T> { ${each('deref deref_mut __pointee', '(self) -> T')} }
${pointers(
  'Box',
  `fn new(value: T) -> Self; fn pin(value: T) -> Pin<Self>; fn from_raw(value: T) -> Self;
  ${each('leak into_raw', '(this: Self) -> T')} ${each('as_ref as_mut', '(self) -> T')}`,
)}
${pointers(
  'Arc Rc',
  `fn new(value: T) -> Self; fn from_raw(value: T) -> Self; fn clone(self) -> Self; fn as_ref(self) -> T;
  ${each('into_raw as_ptr make_mut', '(this: Self) -> T')} fn downgrade(this: Self) -> Weak<T>;
  ${each('get_mut into_inner', '(this: Self) -> Option<T>')} fn try_unwrap(this: Self) -> Result<T, Self>;`,
)}
${pointers(
  'Pin',
  `${each('new new_unchecked', '(value: T) -> Self')} ${each('as_ref as_mut', '(self) -> Self')}
  ${each('get_ref get_mut get_unchecked_mut', '(self) -> T')} fn set(self, value: T);
  ${each('into_inner into_inner_unchecked', '(this: Self) -> T')}
  ${each('map_unchecked map_unchecked_mut', '<U>(self, f: impl Fn(T) -> U) -> Pin<U>')}`,
)}
${pointers('Cow', `${each('into_owned to_mut', '(self) -> _')} fn as_ref(self) -> T;`)}
${pointers('ManuallyDrop AssertUnwindSafe', `fn new(value: T) -> Self; ${each('into_inner take', '(this: Self) -> T')}`)}
${pointers('LazyLock LazyCell Lazy', 'fn new(f: impl Fn() -> T) -> Self;')}
${pointers('MutexGuard')}
// How web frameworks hand a handler its arguments.
${pointers('State Extension Json Form', 'fn into_inner(self) -> T;', '(T)')}
${aliases('RwLockReadGuard RwLockWriteGuard Ref RefMut', 'MutexGuard')}
struct Weak<T> {}
impl<T> Weak<T> { fn upgrade(self) -> Option<Arc<T>>; }
struct NonNull<T> {}
impl<T> NonNull<T> {
  fn new(value: T) -> Option<Self>; ${each('new_unchecked from', '(value: T) -> Self')}
  ${each('as_ref as_mut as_ptr', '(self) -> T')} fn cast<U>(self) -> NonNull<U>;
}
struct MaybeUninit<T> {}
impl<T> MaybeUninit<T> { ${each('assume_init assume_init_ref assume_init_mut as_ptr as_mut_ptr', '(self) -> T')} }
struct Locked<T> {}
impl<T> Result<MutexGuard<T>, _> for Locked<T> {}
impl<T> Pointer<T> for Locked<T> { fn __awaited(self) -> MutexGuard<T>; }
struct Mutex<T> {}
impl<T> Mutex<T> {
  fn new(value: T) -> Self;
  ${each('lock try_lock read try_read write try_write get_mut into_inner', '(self) -> Locked<T>')}
}
${aliases('RwLock', 'Mutex')}
struct Cell<T> {}
impl<T> Cell<T> {
  fn new(value: T) -> Self;
  ${each('get get_mut take replace into_inner', '(self) -> T')}
  ${each('borrow borrow_mut', '(self) -> MutexGuard<T>')}
  ${each('try_borrow try_borrow_mut', '(self) -> Result<MutexGuard<T>, _>')}
  ${each('with_borrow with_borrow_mut', '<R>(self, f: impl Fn(T) -> R) -> R')}
}
${aliases('RefCell UnsafeCell', 'Cell')}
struct OnceLock<T> {}
impl<T> OnceLock<T> { ${each('get get_mut take', '(self) -> Option<T>')} fn get_or_init(self) -> T; }
${aliases('OnceCell', 'OnceLock')}
type LocalKey<T> = T;
${each('take replace', '<T>(place: T) -> T')}
`;

export const RUST_LIBRARY: string = [TRAITS, OPTIONS, ITERATORS, COLLECTIONS, WRAPPERS].join('\n');
