/** What `require` finds in a plain Ruby installation, by the first part of the path. */
export const STANDARD_FEATURES: ReadonlySet<string> = new Set(
  `English abbrev base64 benchmark bigdecimal bundler cgi continuation coverage csv date delegate did_you_mean digest drb
enumerator erb etc expect fcntl fiber fiddle fileutils find forwardable getoptlong io ipaddr irb json logger matrix mkmf
monitor mutex_m net nkf objspace observer open-uri open3 openssl optparse ostruct pathname pp prettyprint prime pstore psych
pty random rbconfig rdoc readline reline resolv ripper rubygems securerandom set shellwords singleton socket stringio strscan
syslog tempfile thread time timeout tmpdir tsort un uri weakref win32ole yaml zlib`.split(/\s/),
);

/** A file that opens one of these adds to it, and is not where it is defined. */
export const BUILT_IN_CONSTANTS: ReadonlySet<string> = new Set(
  `ArgumentError Array BasicObject BigDecimal Binding Class Comparable Complex Data Date DateTime Digest Dir ERB Encoding
Enumerable Enumerator Errno Exception FalseClass Fiber File FileUtils Float Gem Hash IO IPAddr Integer JSON Kernel LoadError
Logger Marshal MatchData Math Method Module Mutex NameError Net NilClass Numeric Object ObjectSpace OpenSSL OpenStruct Pathname
Proc Process Random Range Rational Regexp RuntimeError SecureRandom Set Singleton StandardError String StringIO Struct Symbol
Tempfile Thread Time TrueClass URI Warning YAML`.split(/\s/),
);
