# Prints the tables that Active Record makes in SQLite: ruby rails-tables.rb <application>
# It loads db/schema.rb, without its indexes and constraints.
require "json"
require "active_record"

ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
ActiveRecord::Migration.verbose = false
connection = ActiveRecord::Base.connection
ActiveRecord::Schema.define_singleton_method(:[]) { |_version| self }

# What only another database knows becomes text.
ActiveRecord::ConnectionAdapters::TableDefinition.prepend(Module.new do
  def column(name, type, **options) = super(name, type == :primary_key ? type : :text, **options.slice(:primary_key))
  def method_missing(_type, name, **) = column(name, :text)
  %i[index check_constraint unique_constraint foreign_key].each { |name| define_method(name) { |*, **| } }
end)
%i[add_index add_foreign_key add_check_constraint create_enum create_virtual_table].each do |name|
  connection.define_singleton_method(name) { |*, **| }
end

Dir[File.join(ARGV.fetch(0), "db/{*_,}schema.rb")].each { |path| load path }
tables = connection.tables - %w[schema_migrations ar_internal_metadata]
puts JSON.generate(tables.map { |table| { table: table, columns: connection.columns(table).map(&:name) } })
