/** Headers that come with the compiler or the operating system: ISO C, POSIX, glibc, BSD and Windows. */
const NAMES: ReadonlySet<string> = new Set(
  `aio alloca assert basetsd byteswap complex conio cpuid crtdbg ctype cxxabi dbghelp direct dirent dlfcn elf endian err
errno execinfo fcntl features fenv float fnmatch ftw getopt glob grp iconv ifaddrs inttypes io iphlpapi iso646 langinfo
libgen limits link locale malloc math memory mntent mqueue mswsock netdb objbase paths poll process psapi pthread
pthread_np pty pwd regex resolv sched search semaphore setjmp share shellapi shlobj shlwapi signal spawn stdalign stdarg
stdatomic stdbit stdbool stdckdint stddef stdint stdio stdlib stdnoreturn string strings syscall sysexits syslog tchar
termios tgmath threads time tlhelp32 uchar ucontext unistd unwind userenv util utime utmp utmpx wchar wctype winbase
wincrypt windef windows winerror winioctl winnt winsock winsock2 winternl wordexp ws2tcpip xlocale arm_neon arm_acle
aclapi altivec availability availabilitymacros bcrypt crt_externs intsafe sdkddkver
strsafe targetconditionals winapifamily winhttp
accctrl combaseapi commctrl commdlg consoleapi d3d9 d3d11 d3d12 debugapi dwmapi dxgi errhandlingapi fileapi handleapi
heapapi imm ioapiset knownfolders libloaderapi lm memoryapi minwindef mmsystem mstcpip namedpipeapi ntsecapi ntstatus
ole2 oleauto processenv processthreadsapi profileapi sddl setupapi shobjidl stringapiset synchapi sysinfoapi timeapi
unknwn uxtheme versionhelpers wincon windowsx wingdi wininet winnls winreg winsvc winuser winver wtsapi32
devstat fts kstat kvm libproc libutil monetary nl_types procfs shadow stdio_ext ulimit`.split(/\s/),
);

const FOLDERS =
  /^(?:sys|arpa|net|netinet6?|netpacket|bits|ext|experimental|machine|mach|mach-o|libkern|objc|os|dispatch|linux|asm|android|sanitizer|Foundation|UIKit|AppKit|Cocoa|QuartzCore|Core[A-Z]\w+|CommonCrypto|Security)\//;

/** The headers of C++ are known by having no extension. */
export function isStandardHeader(specifier: string): boolean {
  return (
    /^[a-z_\d]+$|^\w*intrin\.h$/.test(specifier) ||
    NAMES.has(specifier.toLowerCase().replace(/\.h$/, '')) ||
    FOLDERS.test(specifier)
  );
}
