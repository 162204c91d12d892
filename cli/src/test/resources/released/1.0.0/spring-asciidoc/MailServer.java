import org.springframework.boot.context.properties.ConfigurationProperties;

@ConfigurationProperties("mail.server")
public record MailServer(String host, int retryCount) {}
