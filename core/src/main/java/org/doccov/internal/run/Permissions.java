package org.doccov.internal.run;

/** What the command line, and never the rules file, lets a run do. */
public record Permissions(boolean mayRunCommands) {}
