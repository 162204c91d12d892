package org.doccov.internal.extractors.code.treesitter;

/**
 * What a kind of node means, in any language. A language's table gives each node type its role, and
 * says which children fill the role's slots. The comments name the slots in their order.
 */
enum NodeRole {
  STRING,
  /** Expression. */
  INTERPOLATION,
  /** Strings side by side. */
  JOINED,
  /** A number or a boolean. */
  SCALAR,
  /** Null. */
  NOTHING,
  NAME,
  BINARY,
  /** Callee, arguments. Without arguments, the children after the callee are. */
  CALL,
  ARGUMENTS,
  /** The arguments of a macro or an attribute, which the grammar does not parse. */
  TOKENS,
  /** Object, property. */
  MEMBER,
  /** Object, index. */
  INDEX,
  /** Key, value. */
  PAIR,
  /** A list, tuple, set, map or object. */
  LIST,
  /** Type, list. */
  TYPED,
  /** Content: what the node stands for. */
  WRAPPER,
  /** Expression: a key that is a value and not a name. */
  COMPUTED,
  /** List. */
  SPREAD,
  /** Name, value, type. */
  BINDING,
  /** Name, parameters, body, the type that it belongs to. */
  FUNCTION,
  /** Name: the part of a C++ declaration that makes it a function. */
  PROTOTYPE,
  /** Name, body. With a slot for a body and no body, it only refers to a type. */
  TYPE,
  /** Name. */
  NAMESPACE,
  /** Name, value, type, tags. */
  FIELD,
  /** Its bare names are fields. */
  ENUMERATORS,
  /** Name, tokens. It belongs to the next declaration. */
  ATTRIBUTE,
  /** A declaration with what stands before it, such as decorators or {@code export}. */
  PREFIXED,
  /** A label such as {@code public}. */
  ACCESS,
  /** Declares what belongs elsewhere. */
  FOREIGN,
  /** Subject. */
  SWITCH,
  /** Label. */
  CASE,
  /** Variable, what it runs over. */
  LOOP,
  COMMENT,
  OTHER;

  /** Whether names that are bound within it are its own. */
  boolean isScope() {
    return this == FUNCTION || this == TYPE || this == NAMESPACE;
  }
}
