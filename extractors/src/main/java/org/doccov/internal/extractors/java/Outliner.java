package org.doccov.internal.extractors.java;

import com.github.javaparser.Position;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.PackageDeclaration;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithExtends;
import com.github.javaparser.ast.nodeTypes.NodeWithImplements;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Fills a {@link JavaFile} from a syntax tree. */
final class Outliner {
  private final JavaFile file;
  private final Needs needs;
  private final Locals locals = new Locals();
  private final Terms terms;
  private final BodyWalker bodies;

  Outliner(JavaFile file, Needs needs, ToIntFunction<Position> lines) {
    this.file = file;
    this.needs = needs;
    this.terms = new Terms(lines, locals);
    this.bodies = new BodyWalker(this, needs, terms, locals);
  }

  void outline(CompilationUnit unit) {
    file.parsed = true;
    PackageDeclaration inPackage = unit.getPackageDeclaration().orElse(null);
    file.packageName = inPackage == null ? "" : inPackage.getNameAsString();
    for (ImportDeclaration imported : unit.getImports()) {
      String name = imported.getNameAsString();
      if (imported.isAsterisk()) {
        file.wildcardImports.add(name);
      } else if (!imported.isModule()) {
        file.imports.computeIfAbsent(Dotted.last(name), word -> new ArrayList<>(1)).add(name);
      }
    }
    for (TypeDeclaration<?> type : unit.getTypes()) {
      type(type, null, false);
    }
  }

  /** Adds a type; a local one is declared within a body. */
  void type(TypeDeclaration<?> node, @Nullable Declaration owner, boolean local) {
    if (owner != null && node.getNameAsString().equals(ParserGaps.ENUM_HOLDER)) {
      for (BodyDeclaration<?> held : node.getMembers()) {
        if (held instanceof TypeDeclaration<?> heldType) {
          type(heldType, owner, local);
        }
      }
      return;
    }
    String name = node.getNameAsString();
    if (node instanceof ClassOrInterfaceDeclaration plain && plain.isCompact()) {
      String fileName = file.input.name().substring(file.input.name().lastIndexOf('/') + 1);
      name = Dotted.first(fileName);
    }
    Declaration type = new Declaration(file, owner, Kind.TYPE, name, terms.line(node.getName()));
    declare(type, node, node.getModifiers(), node.getAnnotations());
    type.local |= local;
    if (owner == null) {
      file.typeNames.add(name);
      file.topLevelTypes.put(name, type);
    }
    type.supertypes = new ArrayList<>(0);
    if (node instanceof NodeWithExtends<?> extending) {
      addSupertypes(type, extending.getExtendedTypes());
    }
    if (node instanceof NodeWithImplements<?> implementing) {
      addSupertypes(type, implementing.getImplementedTypes());
    }
    if (node instanceof EnumDeclaration enumeration) {
      type.sort = Declaration.Sort.ENUM;
      for (EnumConstantDeclaration constant : enumeration.getEntries()) {
        enumConstant(constant, type);
      }
    } else if (node instanceof RecordDeclaration record) {
      type.sort = Declaration.Sort.RECORD;
      for (Parameter component : record.getParameters()) {
        parameter(component, type, Kind.FIELD);
      }
    } else if (!(node instanceof ClassOrInterfaceDeclaration plain) || plain.isInterface()) {
      type.sort = Declaration.Sort.INTERFACE;
    }
    members(node.getMembers(), type);
  }

  private static void addSupertypes(Declaration type, List<ClassOrInterfaceType> supertypes) {
    for (ClassOrInterfaceType supertype : supertypes) {
      type.supertypes.add(Terms.typeName(supertype));
    }
  }

  void anonymousClass(List<BodyDeclaration<?>> members, String supertype, Declaration owner) {
    Declaration type = new Declaration(file, owner, Kind.TYPE, "", owner.line);
    type.local = true;
    type.supertypes = List.of(supertype);
    members(members, type);
  }

  private void enumConstant(EnumConstantDeclaration node, Declaration type) {
    Declaration constant = named(type, Kind.ENUM_CONSTANT, node.getName());
    declare(constant, node, List.of(), node.getAnnotations());
    constant.visibility = Visibility.PUBLIC;
    bodies.enumArguments(node.getArguments(), type, constant);
    anonymousClass(node.getClassBody(), type.name, type);
  }

  private void members(List<BodyDeclaration<?>> members, Declaration type) {
    int entered = locals.enter();
    for (BodyDeclaration<?> member : members) {
      if (type.local && member instanceof FieldDeclaration field) {
        for (VariableDeclarator variable : field.getVariables()) {
          locals.declare(variable.getNameAsString(), null);
        }
      }
    }
    for (BodyDeclaration<?> member : members) {
      member(member, type);
    }
    locals.leave(entered);
  }

  private void member(BodyDeclaration<?> member, Declaration type) {
    if (member instanceof TypeDeclaration<?> nested) {
      type(nested, type, false);
    } else if (member instanceof FieldDeclaration field) {
      fields(field, type);
    } else if (member instanceof MethodDeclaration node) {
      Declaration method = named(type, Kind.METHOD, node.getName());
      declare(method, node, node.getModifiers(), node.getAnnotations());
      method.typeName = Terms.typeName(node.getType());
      callable(method, type, node.getParameters(), node.getBody().orElse(null));
    } else if (member instanceof ConstructorDeclaration node) {
      Declaration constructor = named(type, Kind.CONSTRUCTOR, node.getName());
      declare(constructor, node, node.getModifiers(), node.getAnnotations());
      callable(constructor, type, node.getParameters(), node.getBody());
    } else if (member instanceof CompactConstructorDeclaration node) {
      Declaration constructor = named(type, Kind.CONSTRUCTOR, node.getName());
      declare(constructor, node, node.getModifiers(), node.getAnnotations());
      callable(constructor, type, List.of(), node.getBody());
    } else if (member instanceof AnnotationMemberDeclaration node) {
      Declaration element = named(type, Kind.METHOD, node.getName());
      declare(element, node, node.getModifiers(), node.getAnnotations());
    } else if (member instanceof InitializerDeclaration node) {
      bodies.walk(node.getBody(), type, terms.line(node));
    }
  }

  private void fields(FieldDeclaration node, Declaration type) {
    for (VariableDeclarator variable : node.getVariables()) {
      Declaration field = named(type, Kind.FIELD, variable.getName());
      declare(field, node, node.getModifiers(), node.getAnnotations());
      field.typeName = Terms.typeName(variable.getType());
      Expression initializer = variable.getInitializer().orElse(null);
      if (initializer != null) {
        if (needs.values() && (field.isFinal || type.sort == Declaration.Sort.INTERFACE)) {
          field.value = terms.of(initializer, field.scope());
        }
        bodies.walk(initializer, type, field.firstLine);
      }
    }
  }

  private void callable(
      Declaration callable, Declaration type, List<Parameter> parameters, @Nullable Node body) {
    int entered = locals.enter();
    for (Parameter node : parameters) {
      locals.declare(node.getNameAsString(), parameter(node, callable, Kind.PARAMETER));
    }
    if (body != null) {
      bodies.walk(body, type, callable.firstLine);
    }
    locals.leave(entered);
  }

  /** A parameter, like a record's component, is as visible as what it belongs to. */
  private Declaration parameter(Parameter node, Declaration owner, Kind kind) {
    Declaration parameter = named(owner, kind, node.getName());
    declare(parameter, node, List.of(), node.getAnnotations());
    parameter.visibility = Visibility.PUBLIC;
    parameter.typeName = Terms.typeName(node.getType()) + (node.isVarArgs() ? "[]" : "");
    return parameter;
  }

  private Declaration named(Declaration owner, Kind kind, SimpleName name) {
    return new Declaration(file, owner, kind, name.getIdentifier(), terms.line(name));
  }

  private void declare(
      Declaration declaration,
      Node node,
      List<Modifier> modifiers,
      List<AnnotationExpr> annotations) {
    Declaration owner = declaration.owner;
    declaration.firstLine = terms.line(node);
    declaration.visibility = Visibility.PACKAGE;
    if (owner != null) {
      owner.add(declaration);
      declaration.local = owner.local;
      if (owner.sort == Declaration.Sort.INTERFACE) {
        declaration.visibility = Visibility.PUBLIC;
      } else if (owner.sort == Declaration.Sort.ENUM && declaration.kind == Kind.CONSTRUCTOR) {
        declaration.visibility = Visibility.PRIVATE;
      }
    }
    for (Modifier modifier : modifiers) {
      switch (modifier.getKeyword()) {
        case PUBLIC -> declaration.visibility = Visibility.PUBLIC;
        case PROTECTED -> declaration.visibility = Visibility.PROTECTED;
        case PRIVATE -> declaration.visibility = Visibility.PRIVATE;
        case STATIC -> declaration.isStatic = true;
        case FINAL -> declaration.isFinal = true;
        default -> {}
      }
    }
    if (!annotations.isEmpty()) {
      declaration.annotations = new ArrayList<>(annotations.size());
      for (AnnotationExpr annotation : annotations) {
        declaration.annotations.add(terms.annotation(annotation, declaration.scope()));
      }
    }
    file.declarations.add(declaration);
  }
}
