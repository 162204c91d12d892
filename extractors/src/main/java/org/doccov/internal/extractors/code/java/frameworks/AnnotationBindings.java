package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.FoundName;

/** The libraries that the key {@code binding} of {@code java} can name. */
public final class AnnotationBindings {
  private AnnotationBindings() {}

  /** The names that a library makes of these annotations. */
  public static List<FoundName> read(
      String binding, List<AnnotationUse> uses, AnnotationReader reader) {
    return switch (binding) {
      case "spring" -> each(uses, new SpringBinder(reader)::read);
      case "spring-condition" -> each(uses, use -> SpringConditions.read(use, reader));
      case "microprofile" -> each(uses, new MicroProfileBinder(reader)::read);
      case "config-mapping" -> new ConfigMappingBinder(reader).read(uses);
      case "placeholders" -> each(uses, use -> SpringPlaceholders.read(use, reader));
      case "maven" -> new MavenParameters(reader).read(uses);
      case "jackson" -> new JacksonBinder(reader).read(uses);
      case "picocli-commands", "picocli-command-paths" ->
          new PicocliCommands(reader, binding.endsWith("paths")).read(uses);
      case "picocli" -> each(uses, new AnnotatedOptions(reader)::picocli);
      case "jcommander" -> each(uses, new AnnotatedOptions(reader)::jcommander);
      case "args4j" -> each(uses, new AnnotatedOptions(reader)::args4j);
      case "aesh" -> each(uses, new AnnotatedOptions(reader)::aesh);
      default -> throw new IllegalArgumentException(binding);
    };
  }

  private static List<FoundName> each(
      List<AnnotationUse> uses, Function<AnnotationUse, List<FoundName>> read) {
    List<FoundName> names = new ArrayList<>();
    for (AnnotationUse use : uses) {
      names.addAll(read.apply(use));
    }
    return names;
  }
}
