package org.doccov.spi;

/** Whether a command-line option takes an argument. */
public enum OptionArgument {
  NONE,
  OPTIONAL,
  REQUIRED;

  public static final Fact<OptionArgument> FACT = new Fact<>("argument", OptionArgument.class);
}
