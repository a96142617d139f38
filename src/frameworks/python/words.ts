/** Names that both choose the files to read and are then looked for in them. */

const words = (list: string): string[] => list.split(/\s+/);

export const REGISTERING_DECORATORS: readonly string[] = [
  // Tasks and commands
  ...words('task shared_task periodic_task db_task db_periodic_task actor job scheduled_job command group callback'),
  // Signals and events
  ...words('receiver connect connect_via listens_for compiles on_event hookimpl'),
  // Django's admin site, checks and templates
  ...words('register filter simple_tag simple_block_tag inclusion_tag tag'),
  // Flask and FastAPI
  ...words(`errorhandler app_errorhandler exception_handler middleware before_request before_app_request after_request
    after_app_request teardown_request teardown_appcontext context_processor app_context_processor
    shell_context_processor template_filter app_template_filter template_global app_template_global url_defaults
    url_value_preprocessor user_loader request_loader unauthorized_handler verify_password verify_token error_handler`),
  // Validation
  ...words(`validator root_validator field_validator model_validator field_serializer model_serializer validates
    validates_schema pre_load post_load pre_dump post_dump`),
];

/** Functions whose first argument names a class, a function or a module. */
export const TAKING_NAMES: readonly string[] = words(
  'relationship send_task enqueue async_task import_string from_object',
);
