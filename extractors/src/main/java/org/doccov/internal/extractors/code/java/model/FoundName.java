package org.doccov.internal.extractors.code.java.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.spi.OptionArgument;
import org.jspecify.annotations.Nullable;

/** A name on its way to becoming an item, with what is known about it so far. */
public final class FoundName {
  public final String name;
  public final JavaDeclaration declaration;
  public final Location where;
  public final Set<NameTrait> traits = EnumSet.noneOf(NameTrait.class);

  /** Whether it needs no docs, whatever its traits. */
  public boolean exempt;

  /** Whether it needs no docs, though another item of its name may. */
  public boolean optional;

  public @Nullable String defaultValue;
  public @Nullable OptionArgument argument;

  /** Empty if they are not known. */
  public List<String> spellings = List.of();

  public FoundName(String name, JavaDeclaration declaration, Location where, boolean exempt) {
    this.name = name;
    this.declaration = declaration;
    this.where = where;
    this.exempt = exempt;
  }

  /** A name at the line of its declaration. */
  public static FoundName at(JavaDeclaration declaration, String name) {
    return new FoundName(name, declaration, declaration.where(), declaration.isExempt());
  }

  /** Another name at the same place, with the same traits and no facts. */
  public FoundName renamed(String newName) {
    FoundName other = new FoundName(newName, declaration, where, exempt);
    other.traits.addAll(traits);
    return other;
  }

  /** The same name as users write it, with its default value too. */
  public FoundName respelt(String newName) {
    FoundName other = renamed(newName);
    other.defaultValue = defaultValue;
    return other;
  }

  /** Records that these are the names of one thing. */
  public static void spellOneThing(List<FoundName> names) {
    List<String> all = new ArrayList<>();
    for (FoundName found : names) {
      all.add(found.name);
      found.spellings = all;
    }
  }

  /** The same, and that all but the first are aliases. */
  public static void markAliases(List<FoundName> names) {
    spellOneThing(names);
    for (int i = 1; i < names.size(); i++) {
      names.get(i).traits.add(NameTrait.ALIAS);
    }
  }
}
