import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

const ANNOTATED = `
__BEGIN_DECLS
struct device {
  __u32 id, *ids;
  unsigned flags:3, :2;
  struct class __rcu *class;
  int (*open)(const char __user *name);
  union { int number; };
  struct { int x; } place;
  DECLARE_BITMAP(bits, 4);
  spinlock_t lock ____cacheline_aligned;
  DWORD COUNT;
} __packed;
typedef struct { int a; } __attribute__((packed)) pair, *pair_pointer;
typedef array_of(char) buffer;
enum { LONELY = 2, LIST(X) };
extern int __must_check __init start(void) __acquires(lock);
void __printf(1, 2) __warn(const char *format, ...);
API HRESULT WINAPI Create(IN LPCSTR name, OUT HANDLE *handle OPTIONAL);
LIB_EXTERN(const char *) name_of(int id);
void (*signal(int, void (*)(int)))(int);
int (shielded)(int a);
ZEXTERN int ZEXPORT deflate OF((int flush));
#define SWITCH /* on */
#define LIMIT /* bytes */ 8
#ifdef WIDE
int split(long a,
#else
int split(int a,
#endif
  int b);
#if 0
int disabled(void) don't parse;
#define DISABLED 1
#endif
__END_DECLS
`;

const TEMPLATES = `
namespace a::b {
template <typename T, FMT_ENABLE_IF(sizeof(T) == 4), typename... Rest>
class API Box final : public Base<T> {
  Q_OBJECT
  int hidden_ = 1'000;
 public:
  int operator()(Options options = {}) const { return R"(})"; }
  explicit operator bool();
  template <class U> requires (sizeof(U) > 1) std::enable_if_t<big<U>, U> convert(U&& from);
  template <class U> friend class Other;
 signals:
  void changed();
};
Table::Table(std::vector<std::unique_ptr<Row>> rows, Sorter sorter) {}
int Table::count = 0;
template class Box<int>;
TEST(Box, Opens) {}
}
`;

test('macros, conditionals and broken text hide no definition', async () => {
  const index = await indexOf({
    'annotated.h': ANNOTATED,
    'templates.h': TEMPLATES,
    'unit.c':
      'static DEFINE_MUTEX(lock);\nSYSCALL_DEFINE1(close, int, fd) { }\nmodule_init(old)\nint old(a, b)\n int a;\n char *b;\n{ }\n',
    'registers.h': Array.from({ length: 3000 }, (_, number) => `#define REGISTER_${number} 0x10\n`).join(''),
    'mean.m': '% Averages.\nfunction [m, n] = mean(x, dim)\n  m = x;\nend\n',
    'typing.c': 'int before(void) { }\nint broken(int a) {\n  if (a) {\n\nint after(void) {\n}\n',
    'conflict.cpp': '<<<<<<< ours\nint ours() { }\n=======\nint theirs() { }\n>>>>>>> theirs\n',
    'deep.cpp': `int deep() ${'{\n'.repeat(5000)}${'}\n'.repeat(5000)}int shallow() { }\n`,
  });
  expect(signaturesOf(index, 'annotated.h')).toEqual({
    device: 'struct device',
    'device.id': 'id:__u32',
    'device.ids': 'ids:__u32*',
    'device.flags': 'flags:unsigned',
    'device.class': 'class:struct class*',
    'device.open': 'open:int(*)(const char*name)',
    'device.number': 'number:int',
    'device.place': 'struct{…} place',
    'device.place.x': 'x:int',
    'device.lock': 'lock:spinlock_t',
    'device.COUNT': 'COUNT:DWORD',
    pair: 'struct pair',
    'pair.a': 'a:int',
    pair_pointer: 'type pair_pointer=pair*',
    buffer: 'type buffer=array_of',
    LONELY: 'LONELY',
    LIMIT: 'LIMIT',
    start: 'start()->int',
    __warn: '__warn(const char*format,...)',
    Create: 'Create(LPCSTR name,HANDLE*handle)->HRESULT',
    name_of: 'name_of(int id)->const char*',
    signal: 'signal(int,void(*)(int))->void(*)(int)',
    shielded: 'shielded(int a)->int',
    deflate: 'deflate(int flush)->int',
    split: 'split(long a,int b)->int',
  });
  expect(signaturesOf(index, 'templates.h')).toEqual({
    Box: 'class Box<T,...Rest>:Base<T>',
    'Box.hidden_': 'hidden_:int',
    'Box.operator()': 'operator()(Options options=…)const->int',
    'Box.operator bool': 'operator bool()',
    'Box.convert': 'convert<U>(U&&from)->std::enable_if_t<…>',
    'Box.changed': 'changed()',
    Table: 'extend Table',
    'Table.Table': expect.stringMatching(/^Table\(std::vector<.*> rows,Sorter sorter\)$/),
    'Table.count': 'count:int',
  });
  expect(signaturesOf(index, 'unit.c')).toEqual({ close: 'SYSCALL_DEFINE1(close)', old: 'old(a,b)->int' });
  expect(index.files.get('templates.h')).toMatchObject({ language: 'cpp', namespaces: ['a::b'] });
  expect(index.files.get('templates.h')?.symbols[0]?.members.map(({ exported }) => exported)).toEqual([
    false,
    true,
    true,
    true,
    true,
  ]);
  expect(index.files.get('mean.m')).toMatchObject({ language: 'matlab', symbols: [{ signature: 'mean(x,dim)' }] });
  expect(index.files.get('registers.h')?.symbols).toHaveLength(1000);
  const partial = [...index.files.values()].filter((file) => file.parsed === 'partial').map((file) => file.path);
  expect(partial).toEqual(['conflict.cpp', 'deep.cpp', 'registers.h', 'typing.c']);
  expect(Object.keys(signaturesOf(index, 'typing.c'))).toEqual(['before', 'broken', 'after']);
  expect(Object.keys(signaturesOf(index, 'conflict.cpp'))).toEqual(['ours', 'theirs']);
  expect(Object.keys(signaturesOf(index, 'deep.cpp'))).toEqual(['deep', 'shallow']);
});

test('an include goes where the build or the layout says, and is never guessed', async () => {
  const database = [
    {
      directory: 'C:\\code\\app\\build',
      file: '..\\app\\main.c',
      command: 'cc -I../boards/b -IC:/sdk -c ../app/main.c',
    },
    { directory: 'C:/code/app/build', file: 'C:/code/app/app/other.c', arguments: ['cc', '-I', '../boards/a'] },
  ];
  const index = await indexOf({
    '.gitignore': 'build/\n',
    'build/compile_commands.json': JSON.stringify(database),
    'app/main.c': '#include "board.h"\n',
    'app/other.c': '#include <board.h>\n',
    'boards/a/board.h': '',
    'boards/b/board.h': '',
    'flags/compile_flags.txt': '-I\n../extra\n',
    'flags/use.c': '#include <extra.h>\n',
    'extra/extra.h': '',
    'include/linux/list.h': '#include <asm/io.h>\n#include <linux/ioctl.h>\n',
    'include/uapi/linux/ioctl.h': '',
    'arch/arm/include/asm/io.h': '',
    'arch/x86/include/asm/io.h': '',
    'arch/x86/kernel/setup.c': '#include <asm/io.h>\n#include <linux/list.h>\n',
    'drivers/net/Makefile': 'ccflags-y += -I$(srctree)/$(src)/../common\n',
    'drivers/net/card.c': '#include "bus.h"\n#include "stray.h"\n#include <string.h>\n#include <openssl/ssl.h>\n',
    'drivers/common/bus.h': '',
    'drivers/string.h': '',
    'misc/stray.h': '',
  });
  expect(edgesOf(index)).toEqual({
    'app/main.c': ['boards/b/board.h'],
    'app/other.c': ['boards/a/board.h'],
    'flags/use.c': ['extra/extra.h'],
    'include/linux/list.h': ['include/uapi/linux/ioctl.h'],
    'arch/x86/kernel/setup.c': ['arch/x86/include/asm/io.h', 'include/linux/list.h'],
    'drivers/net/card.c': ['drivers/common/bus.h'],
  });
  expect(index.files.get('drivers/net/card.c')).toMatchObject({ unresolved: ['stray.h'], external: ['openssl'] });
  expect(index.files.get('include/linux/list.h')?.unresolved).toEqual(['asm/io.h']);
});

test("a kernel's own header comes before its user-space namesake", async () => {
  const index = await indexOf({
    Makefile: 'USERINCLUDE := -I$(srctree)/include/uapi\nLINUXINCLUDE := -I$(srctree)/include $(USERINCLUDE)\n',
    'include/os/fs.h': '',
    'include/uapi/os/fs.h': '',
    'include/uapi/os/limits.h': '',
    'fs/read.c': '#include <os/fs.h>\n#include <os/limits.h>\n',
  });
  expect(index.files.get('fs/read.c')?.upstream).toEqual(['include/os/fs.h', 'include/uapi/os/limits.h']);
});
