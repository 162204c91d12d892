package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.NameTrait;
import org.doccov.internal.run.WorkBudget;
import org.jspecify.annotations.Nullable;

/** The subcommands that picocli's {@code @Command} declares. The program itself is none. */
final class PicocliCommands {
  private static final String COMMAND = "picocli.CommandLine.Command";

  /** The subcommands that picocli ships. */
  private static final Map<String, String> BUILT_IN =
      Map.of(
          "HelpCommand",
          "help",
          "GenerateCompletion",
          "generate-completion",
          "ManPageGenerator",
          "gen-manpage");

  private final AnnotationReader reader;
  private final NameResolver resolver;
  private final boolean withPaths;
  private final List<FoundName> names = new ArrayList<>();
  private final Set<JavaDeclaration> path = new HashSet<>();

  /** With paths, a name starts with those of the commands above it, as in {@code remote add}. */
  PicocliCommands(AnnotationReader reader, boolean withPaths) {
    this.reader = reader;
    this.resolver = reader.analysis().resolver();
    this.withPaths = withPaths;
  }

  List<FoundName> read(List<AnnotationUse> uses) {
    Set<JavaDeclaration> tops = new LinkedHashSet<>();
    Set<JavaDeclaration> beneath = new HashSet<>();
    for (AnnotationUse use : uses) {
      JavaDeclaration command = use.declaration();
      JavaDeclaration type =
          command.kind == DeclarationKind.METHOD && !command.isStatic ? command.owner : command;
      if (type != null && !type.isAbstract && type.sort != JavaDeclaration.Sort.INTERFACE) {
        tops.add(type);
      }
      beneath.addAll(children(command, null));
    }
    tops.removeAll(beneath);
    tops.removeIf(top -> attributeHolder(top, "name") == null && children(top, null).isEmpty());
    List<JavaDeclaration> programs = programs(tops);
    for (JavaDeclaration top : tops) {
      if (programs.contains(top) || attributeHolder(top, "name") == null) {
        addChildren(top, null);
      } else {
        add(top, null);
      }
    }
    return names;
  }

  /**
   * A command that no other lists is a program, or is added by {@code addSubcommand}. Those that
   * can be started are programs; without any, the largest is.
   */
  private List<JavaDeclaration> programs(Set<JavaDeclaration> tops) {
    List<JavaDeclaration> programs = new ArrayList<>();
    JavaDeclaration largest = null;
    int most = tops.size() == 1 ? -1 : 0;
    for (JavaDeclaration top : tops) {
      int size = children(top, null).size();
      if (top.member("main", DeclarationKind.METHOD) != null || top.carries("TopCommand")) {
        programs.add(top);
      } else if (size > most
          && top.members().stream().noneMatch(member -> member.carries("ParentCommand"))) {
        largest = top;
        most = size;
      }
    }
    return programs.isEmpty() && largest != null ? List.of(largest) : programs;
  }

  /** A subclass inherits what its own annotation does not give. */
  private @Nullable AnnotationUse attributeHolder(JavaDeclaration command, String attribute) {
    for (JavaDeclaration holder : resolver.superclasses(command)) {
      JavaExpression.Annotation annotation = holder.annotation(COMMAND);
      if (annotation != null
          && (holder.kind == DeclarationKind.METHOD
              || reader.analysis().annotations().isGiven(annotation, attribute))) {
        return new AnnotationUse(holder, annotation);
      }
    }
    return null;
  }

  /**
   * The project's own subcommands of a command. Those from a library are added to a list, if one is
   * given.
   */
  private List<JavaDeclaration> children(
      JavaDeclaration command, @Nullable List<FoundName> fromLibraries) {
    List<JavaDeclaration> children = new ArrayList<>();
    for (JavaDeclaration holder : resolver.superclasses(command)) {
      JavaExpression.Annotation annotation = holder.annotation(COMMAND);
      for (JavaExpression value :
          annotation == null ? List.<JavaExpression>of() : annotation.values("subcommands")) {
        JavaDeclaration child = resolver.typeOf(value);
        if (child != null) {
          children.add(child);
        } else if (fromLibraries != null && value instanceof JavaExpression.ClassLiteral literal) {
          fromLibraries.add(
              new FoundName(
                  literal.type().simpleName(),
                  holder,
                  holder.file.at(value.line()),
                  holder.file.isExempt(value.line())));
        }
      }
      if (!"false"
          .equals(reader.analysis().annotations().text(annotation, "addMethodSubcommands"))) {
        holder.members(DeclarationKind.METHOD).stream()
            .filter(method -> method.carries(COMMAND))
            .forEach(children::add);
      }
    }
    return children;
  }

  private void addChildren(JavaDeclaration command, @Nullable FoundName parent) {
    if (!path.add(command)) {
      return;
    }
    Limits.checkNesting(path.size(), command.where());
    List<FoundName> fromLibraries = new ArrayList<>();
    for (JavaDeclaration child : children(command, fromLibraries)) {
      add(child, parent);
    }
    for (FoundName type : fromLibraries) {
      String name = BUILT_IN.get(type.name);
      if (name != null) {
        FoundName builtIn = beneath(parent, type.renamed(name));
        builtIn.traits.add(NameTrait.HELP);
        names.add(builtIn);
      } else if (!type.exempt) {
        reader
            .unresolved()
            .report(
                type.where,
                "the subcommand '"
                    + type.name
                    + "' is not checked, since no file of the project declares it",
                "add its file to 'files'");
      }
    }
    path.remove(command);
  }

  private void add(JavaDeclaration command, @Nullable FoundName parent) {
    AnnotationUse named = attributeHolder(command, "name");
    if (named == null) {
      reader
          .unresolved()
          .report(
              command,
              "the subcommand '"
                  + command.name
                  + "' is not checked, since its @Command gives no name",
              "give it one");
      return;
    } else if (!reader.keeps(named.declaration(), named.annotation())) {
      return;
    }
    List<FoundName> spellings = new ArrayList<>();
    for (FoundName found : PicocliSyntax.interpolate(reader.names(named), reader.unresolved())) {
      reader.analysis().budget().spend(WorkBudget.CELL_COST, found.where);
      spellings.add(beneath(parent, found));
    }
    FoundName.markAliases(spellings);
    names.addAll(spellings);
    if (!spellings.isEmpty()) {
      addChildren(command, spellings.get(0));
    }
  }

  /** What lies beneath a hidden or deprecated command is so too. */
  private FoundName beneath(@Nullable FoundName parent, FoundName found) {
    FoundName placed =
        found.renamed(parent != null && withPaths ? parent.name + " " + found.name : found.name);
    if (parent != null) {
      placed.traits.addAll(parent.traits);
    }
    return placed;
  }
}
