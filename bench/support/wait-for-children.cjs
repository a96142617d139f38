// Loaded before a measured program. `time` counts only the children that a process has waited for, and optimo ends
// without waiting for its parser processes, which do most of the work on Kotlin, Swift, Ruby, C++, Elixir and Bash.
require('node:diagnostics_channel').subscribe('child_process', ({ process: child }) => {
  child.unref = () => {};
});
