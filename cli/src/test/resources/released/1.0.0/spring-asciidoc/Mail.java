import org.springframework.beans.factory.annotation.Value;

class Mail {
  @Value("${mail.from:nobody}")
  String from;
}
