# Definitions from Ripper. What `require` opens is known only at run time, so there are no edges.

require 'json'
require 'ripper'

ATTRIBUTES = %w[attr attr_reader attr_writer attr_accessor].freeze
# These make methods when they run, which no parser can confirm or deny.
GENERATORS = /\A(alias_method|define_method|delegate|def_delegators?|class_attribute|\w*attr_\w+|scope|has_\w+|belongs_to)\z/

# `type` owns the methods here and is nil inside a block, which may run as any class. `namespace` owns the constants.
Scope = Struct.new(:type, :namespace, :private_constants)

def token?(node)
  node.is_a?(Array) && node[0].is_a?(Symbol) && node[0].start_with?('@')
end

def nodes_in(node)
  node.is_a?(Array) ? [node, *node.flat_map { |child| nodes_in(child) }] : []
end

def symbols_in(node)
  nodes_in(node).select { |kind, name| kind == :symbol && token?(name) }.map(&:last)
end

def define(token, kind, owner, optional: false)
  { name: token[1], kind: kind, line: token[2][0], owner: owner, optional: optional }
end

def call_parts(node)
  case node
  in [:command, [_, name, _], arguments] then [name, arguments]
  in [:method_add_arg, [:fcall, [_, name, _]], arguments] then [name, arguments]
  else nil
  end
end

def type_definitions(node, scope)
  kind, path, *, body = node
  name = path.last
  inner = definitions(body, Scope.new(name[1], kind == :class ? name[1] : '', scope.private_constants))
  # A module with no methods of its own is only a namespace.
  namespace = kind == :module && inner.none? { |found| found[:kind] == 'method' && found[:owner] == name[1] }
  [define(name, kind.to_s, path[0] == :const_ref ? scope.namespace : nil, optional: namespace), *inner]
end

def definitions(node, scope)
  return [] if !node.is_a?(Array) || token?(node)

  children = ->(inner) { node.flat_map { |child| definitions(child, inner) } }
  call, arguments = call_parts(node)
  return symbols_in(arguments).map { |name| define(name, 'field', scope.type) } if ATTRIBUTES.include?(call)
  return symbols_in(arguments).map { |name| define(name, 'method', scope.type, optional: true) } if call&.match?(GENERATORS)

  case node
  in [:class | :module, *] then type_definitions(node, scope)
  in [:def, name, *] then [define(name, 'method', scope.type)]
  in [:defs, receiver, _, name, *] then [define(name, 'method', receiver.dig(1, 1) == 'self' ? scope.type : nil)]
  in [:alias, name, _] then nodes_in(name).select { token?(_1) }.map { define(_1, 'method', scope.type, optional: true) }
  in [:var_field | :const_path_field => place, *, [:@const, text, _] => name]
    [define(name, 'constant', place == :var_field ? scope.namespace : nil, optional: scope.private_constants.include?(text))]
  in [:do_block | :brace_block | :lambda, *] then children.call(Scope.new(nil, nil, scope.private_constants))
  else children.call(scope)
  end
end

def answer(root, path)
  tree = Ripper.sexp(File.read(File.join(root, path)), raise_errors: true)
  hidden = nodes_in(tree).filter_map { call_parts(_1) }.select { |name, _| name == 'private_constant' }
  { path: path, definitions: definitions(tree, Scope.new('', '', symbols_in(hidden).map { _1[1] })) }
rescue SyntaxError, ArgumentError => e
  { path: path, error: e.message.scrub }
end

$stdin.each_line(chomp: true) { |path| puts JSON.generate(answer(ARGV[0], path)) }
