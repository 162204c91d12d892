package org.doccov.internal.report.common;

import org.doccov.internal.run.Workspace;

/**
 * What a format may need beside the report.
 *
 * @param workspace has the root, and reads the files that findings point into
 * @param colour whether the text goes to a terminal that wants colour
 */
public record ReportContext(Workspace workspace, boolean colour) {}
