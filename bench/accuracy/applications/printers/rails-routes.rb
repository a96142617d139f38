# Prints the routes that Action Pack draws from config/routes.rb: ruby rails-routes.rb <application>
# The application is not loaded. Its constants and its gems' methods get stand-ins, so routes that gems add are absent.
require "json"
require "action_controller"

class StandIn < Module
  def const_missing(_name) = self
  def method_missing(*, **) = self
  def respond_to_missing?(name, _private = false) = !name.start_with?("to_")
  def call(_env) = nil
  def to_s = "stand-in"
  def name = "StandIn"
  def routes = ROUTES
  def to_regexp = /.+/
end

def Object.const_missing(_name) = StandIn.new

ROUTES = ActionDispatch::Routing::RouteSet.new
ROUTES.draw_paths << Pathname.new(ARGV.fetch(0)).join("config/routes")
Object.send(:remove_const, :Rails) if Object.const_defined?(:Rails)
Rails = StandIn.new

# A gem's block that only guards routes is run. One that configures the gem is not.
ActionDispatch::Routing::Mapper.class_eval do
  def method_missing(name, *, **) = (yield if block_given? && !name.start_with?("use_"))
end

# The paths with and without each part in brackets. An optional last parameter stays one path.
def variants(path)
  inner = path[/\([^()]*\)/] or return [path]
  variants(path.sub(inner, "")) + variants(path.sub(inner) { inner[1..-2] })
end

load File.join(ARGV.fetch(0), "config/routes.rb")
rows = ROUTES.routes.flat_map do |route|
  path = route.path.spec.to_s.sub("(.:format)", "").sub(%r{\(/?(:\w+)\)\z}, '/\1')
  path += "/*path" unless route.path.anchored
  action = route.defaults.values_at(:controller, :action).compact.join("#")
  variants(path).map { |each| { method: route.verb, route: each, action: action, name: route.name } }
end
puts JSON.generate(rows)
