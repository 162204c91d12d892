package org.doccov.internal.extractors.code.c.values;

import java.util.List;
import org.doccov.internal.extractors.code.c.scan.MissingFile;
import org.jspecify.annotations.Nullable;

/**
 * An array or a single object, with its initializer.
 *
 * @param name empty if it has none
 * @param types the names by which the type of its rows might be defined, the likeliest first
 * @param layout of that type, if the declaration itself gives it
 * @param within the function that holds it; empty at file scope
 * @param missing the files that it includes and that were not found
 */
public record CTable(
    String name,
    int offset,
    boolean isArray,
    List<String> types,
    @Nullable StructLayout layout,
    String within,
    List<CRow> rows,
    List<MissingFile> missing) {}
