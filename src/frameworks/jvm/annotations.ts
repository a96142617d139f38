/** The annotations by which a container finds a class, or calls a method. */
const SPRING = `Component Service Repository Controller RestController ControllerAdvice RestControllerAdvice Configuration
  AutoConfiguration SpringBootApplication ConfigurationProperties Bean Aspect Endpoint EventListener TransactionalEventListener
  Scheduled ExceptionHandler ModelAttribute InitBinder KafkaListener RabbitListener JmsListener MessageMapping Mapper`;
const JAKARTA = `ApplicationScoped RequestScoped SessionScoped Dependent Singleton Stateless Stateful MessageDriven Startup Produces
  Observes Interceptor Provider ApplicationPath WebServlet WebFilter WebListener ServerEndpoint PostConstruct PreDestroy Entity
  Converter PrePersist PreUpdate PreRemove PostLoad Incoming ConsumeEvent AutoService`;
const ANDROID = `Module Provides Binds Inject HiltAndroidApp AndroidEntryPoint HiltWorker EntryPoint Preview PreviewLightDark
  PreviewScreenSizes PreviewFontScale TypeConverter Database BindingAdapter JavascriptInterface`;

const NAMES = [SPRING, JAKARTA, ANDROID].join(' ').split(/\s+/).join('|');

export const STARTING_ANNOTATION: RegExp = new RegExp(`^(?:${NAMES})$`);

/** For a file's mentions. A name that ends in `Preview` or `Previews` is most likely composed of that annotation. */
export const MENTIONS_STARTING: RegExp = new RegExp(`\\b(?:${NAMES})\\b|Previews?\\b`);
