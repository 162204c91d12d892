package org.doccov.internal.extractors.code.java.scan;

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
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.jspecify.annotations.Nullable;

/** Fills a {@link JavaFile} from a syntax tree. */
final class JavaModelBuilder {
  private final JavaFile file;
  private final ParseScope parseScope;
  private final LocalVariables locals = new LocalVariables();
  private final ExpressionConverter converter;
  private final BodyWalker bodies;

  JavaModelBuilder(JavaFile file, ParseScope parseScope, ToIntFunction<Position> lines) {
    this.file = file;
    this.parseScope = parseScope;
    this.converter = new ExpressionConverter(lines, locals);
    this.bodies = new BodyWalker(this, parseScope, converter, locals);
  }

  void build(CompilationUnit unit) {
    file.parsed = true;
    PackageDeclaration inPackage = unit.getPackageDeclaration().orElse(null);
    file.packageName = inPackage == null ? "" : inPackage.getNameAsString();
    for (ImportDeclaration imported : unit.getImports()) {
      String name = imported.getNameAsString();
      if (imported.isAsterisk()) {
        file.wildcardImports.add(name);
      } else if (!imported.isModule()) {
        file.imports.computeIfAbsent(DottedNames.last(name), word -> new ArrayList<>(1)).add(name);
      }
    }
    for (TypeDeclaration<?> type : unit.getTypes()) {
      type(type, null, false);
    }
  }

  /** Adds a type; a local one is declared within a body. */
  void type(TypeDeclaration<?> node, @Nullable JavaDeclaration owner, boolean local) {
    if (owner != null && node.getNameAsString().equals(ParserWorkarounds.ENUM_HOLDER)) {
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
      name = DottedNames.first(fileName);
    }
    JavaDeclaration type =
        new JavaDeclaration(
            file, owner, DeclarationKind.TYPE, name, converter.line(node.getName()));
    declare(type, node, node.getModifiers(), node.getAnnotations());
    type.local |= local;
    if (owner == null) {
      file.typeNames.add(name);
      file.topLevelTypes.put(name, type);
    }
    addTypeRelations(node, type);

    if (node instanceof EnumDeclaration enumeration) {
      type.sort = JavaDeclaration.Sort.ENUM;
      for (EnumConstantDeclaration constant : enumeration.getEntries()) {
        enumConstant(constant, type);
      }
    } else if (node instanceof RecordDeclaration record) {
      type.sort = JavaDeclaration.Sort.RECORD;
      for (Parameter component : record.getParameters()) {
        parameter(component, type, DeclarationKind.FIELD);
      }
    } else if (!(node instanceof ClassOrInterfaceDeclaration plain) || plain.isInterface()) {
      type.sort = JavaDeclaration.Sort.INTERFACE;
      type.isAnnotationType = node.isAnnotationDeclaration();
    }
    members(node.getMembers(), type);
  }

  private static void addTypeRelations(TypeDeclaration<?> node, JavaDeclaration type) {
    type.supertypes = new ArrayList<>(0);
    if (node instanceof NodeWithExtends<?> extending) {
      addSupertypes(type, extending.getExtendedTypes());
      boolean isClass = node instanceof ClassOrInterfaceDeclaration plain && !plain.isInterface();
      type.superclass = isClass && !type.supertypes.isEmpty() ? type.supertypes.get(0) : null;
    }
    if (node instanceof NodeWithImplements<?> implementing) {
      addSupertypes(type, implementing.getImplementedTypes());
    }
    if (node instanceof NodeWithTypeParameters<?> generic && generic.isGeneric()) {
      type.typeParameters = new ArrayList<>();
      for (TypeParameter parameter : generic.getTypeParameters()) {
        type.typeParameters.add(parameter.getNameAsString());
      }
    }
  }

  private static void addSupertypes(JavaDeclaration type, List<ClassOrInterfaceType> supertypes) {
    for (ClassOrInterfaceType supertype : supertypes) {
      type.supertypes.add(ExpressionConverter.type(supertype, type.scope()));
    }
  }

  void anonymousClass(List<BodyDeclaration<?>> members, String supertype, JavaDeclaration owner) {
    JavaDeclaration type = new JavaDeclaration(file, owner, DeclarationKind.TYPE, "", owner.line);
    type.local = true;
    type.supertypes = List.of(new JavaType(supertype, List.of(), type.scope()));
    members(members, type);
  }

  private void enumConstant(EnumConstantDeclaration node, JavaDeclaration type) {
    JavaDeclaration constant = named(type, DeclarationKind.ENUM_CONSTANT, node.getName());
    declare(constant, node, List.of(), node.getAnnotations());
    constant.visibility = Visibility.PUBLIC;
    constant.typeName = type.name;
    bodies.enumArguments(node.getArguments(), type, constant);
    anonymousClass(node.getClassBody(), type.name, type);
  }

  private void members(List<BodyDeclaration<?>> members, JavaDeclaration type) {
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

  private void member(BodyDeclaration<?> member, JavaDeclaration type) {
    if (member instanceof TypeDeclaration<?> nested) {
      type(nested, type, false);
    } else if (member instanceof FieldDeclaration field) {
      fields(field, type);
    } else if (member instanceof MethodDeclaration node) {
      JavaDeclaration method = named(type, DeclarationKind.METHOD, node.getName());
      declare(method, node, node.getModifiers(), node.getAnnotations());
      setType(method, node.getType());
      method.isAbstract = node.getBody().isEmpty();
      callable(method, type, node.getParameters(), node.getBody().orElse(null));
    } else if (member instanceof ConstructorDeclaration node) {
      JavaDeclaration constructor = named(type, DeclarationKind.CONSTRUCTOR, node.getName());
      declare(constructor, node, node.getModifiers(), node.getAnnotations());
      callable(constructor, type, node.getParameters(), node.getBody());
    } else if (member instanceof CompactConstructorDeclaration node) {
      JavaDeclaration constructor = named(type, DeclarationKind.CONSTRUCTOR, node.getName());
      declare(constructor, node, node.getModifiers(), node.getAnnotations());
      callable(constructor, type, List.of(), node.getBody());
    } else if (member instanceof AnnotationMemberDeclaration node) {
      JavaDeclaration element = named(type, DeclarationKind.METHOD, node.getName());
      declare(element, node, node.getModifiers(), node.getAnnotations());
      setType(element, node.getType());
      Expression fallback = node.getDefaultValue().orElse(null);
      element.initializer = fallback == null ? null : converter.of(fallback, element.scope());
    } else if (member instanceof InitializerDeclaration node) {
      bodies.walk(node.getBody(), type, type, converter.line(node));
    }
  }

  private void fields(FieldDeclaration node, JavaDeclaration type) {
    for (VariableDeclarator variable : node.getVariables()) {
      JavaDeclaration field = named(type, DeclarationKind.FIELD, variable.getName());
      declare(field, node, node.getModifiers(), node.getAnnotations());
      setType(field, variable.getType());
      field.isStatic |= type.sort == JavaDeclaration.Sort.INTERFACE;
      field.isFinal |= type.sort == JavaDeclaration.Sort.INTERFACE;
      Expression initializer = variable.getInitializer().orElse(null);
      if (initializer != null) {
        if (parseScope.values()) {
          field.initializer = converter.of(initializer, field.scope());
          field.value = field.isFinal ? field.initializer : null;
        }
        bodies.walk(initializer, type, field, field.firstLine);
      }
    }
  }

  private void callable(
      JavaDeclaration callable,
      JavaDeclaration type,
      List<Parameter> parameters,
      @Nullable Node body) {
    int entered = locals.enter();
    for (Parameter node : parameters) {
      locals.declare(node.getNameAsString(), parameter(node, callable, DeclarationKind.PARAMETER));
    }
    if (body != null) {
      bodies.walk(body, type, callable, callable.firstLine);
    }
    locals.leave(entered);
  }

  /** A parameter, like a record's component, is as visible as what it belongs to. */
  private JavaDeclaration parameter(Parameter node, JavaDeclaration owner, DeclarationKind kind) {
    JavaDeclaration parameter = named(owner, kind, node.getName());
    declare(parameter, node, List.of(), node.getAnnotations());
    parameter.visibility = Visibility.PUBLIC;
    setType(parameter, node.getType());
    parameter.isVarargs = node.isVarArgs();
    parameter.typeName += node.isVarArgs() ? "[]" : "";
    return parameter;
  }

  private void setType(JavaDeclaration declaration, Type type) {
    declaration.typeName = ExpressionConverter.typeName(type);
    if (parseScope.values()) {
      declaration.typeArguments = ExpressionConverter.typeArguments(type, declaration.scope());
    }
  }

  private JavaDeclaration named(JavaDeclaration owner, DeclarationKind kind, SimpleName name) {
    return new JavaDeclaration(file, owner, kind, name.getIdentifier(), converter.line(name));
  }

  private void declare(
      JavaDeclaration declaration,
      Node node,
      List<Modifier> modifiers,
      List<AnnotationExpr> annotations) {
    JavaDeclaration owner = declaration.owner;
    declaration.firstLine = converter.line(node);
    declaration.visibility = Visibility.PACKAGE;
    if (owner != null) {
      owner.add(declaration);
      declaration.local = owner.local;
      if (owner.sort == JavaDeclaration.Sort.INTERFACE) {
        declaration.visibility = Visibility.PUBLIC;
      } else if (owner.sort == JavaDeclaration.Sort.ENUM
          && declaration.kind == DeclarationKind.CONSTRUCTOR) {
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
        case TRANSIENT -> declaration.isTransient = true;
        case ABSTRACT -> declaration.isAbstract = true;
        default -> {}
      }
    }
    if (!annotations.isEmpty()) {
      declaration.annotations = new ArrayList<>(annotations.size());
      for (AnnotationExpr annotation : annotations) {
        declaration.annotations.add(converter.annotation(annotation, declaration.scope()));
      }
    }
    file.declarations.add(declaration);
  }
}
