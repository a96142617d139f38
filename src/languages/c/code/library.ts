/** The builtin type of pointers and arrays. */
export const POINTER = '__pointer';

function templates(names: string, parameters: string, members: string): string {
  return names
    .split(' ')
    .map((name) => `template<${parameters}> struct ${name} { ${members} };`)
    .join('\n');
}

/** An iterator is read as a pointer to its item. */
const ITERATORS = `typedef Item* iterator; typedef Item* const_iterator; Item* begin(); Item* end(); Item* cbegin();
Item* rbegin(); Item* find(...); Item* lower_bound(...); Item* upper_bound(...); Item* erase(...);`;
const SEQUENCE = `typedef T Item; ${ITERATORS} T operator[](...); T at(...); T front(); T back(); T top(); T first(); T last();
T value(...); T* data(); void push_back(T item); void push(T item);`;
const MAP = `typedef std::pair<K, V> Item; ${ITERATORS} V operator[](...); V at(...);`;
const WRAPPER = 'T* operator->(); T operator*(); T* get(); T* data(); T* release(); T value(); T value_or(...);';

export const C_LIBRARY = `
template<class T> struct ${POINTER} { T pointee(); T operator*(); T operator[](...); T* begin(); };
${templates('QList QVector QSet QQueue QStack', 'class T', SEQUENCE)}
${templates('QPointer QSharedPointer QScopedPointer', 'class T', WRAPPER)}
namespace std {
template<class A, class B> struct pair { A first; B second; };
${templates('vector array deque list span set multiset unordered_set queue stack priority_queue', 'class T', SEQUENCE)}
${templates('map multimap unordered_map unordered_multimap', 'class K, class V', MAP)}
${templates('unique_ptr shared_ptr optional expected', 'class T', WRAPPER)}
${templates('reference_wrapper future shared_future', 'class T', 'T get();')}
template<class T> struct weak_ptr { shared_ptr<T> lock(); };
template<class T> struct atomic { T load(...); T exchange(...); };
template<class T> struct enable_shared_from_this { shared_ptr<T> shared_from_this(); };
template<class T> unique_ptr<T> make_unique(...) {}
template<class T> shared_ptr<T> make_shared(...) {}
template<class T> shared_ptr<T> static_pointer_cast(...) {}
template<class T> shared_ptr<T> dynamic_pointer_cast(...) {}
template<class A, class B> pair<A, B> make_pair(A first, B second) {}
template<class T> T move(T value) {}
template<class T> T forward(T value) {}
template<class T> T find(T first, ...) {}
template<class T> T find_if(T first, ...) {}
template<class T> T lower_bound(T first, ...) {}
template<class T> T* get_if(...) {}
}
`;
