package org.doccov.internal.run;

/** What a run is allowed to do. Only the command line grants it, never the rules file. */
public record Permissions(boolean mayRunCommands) {}
