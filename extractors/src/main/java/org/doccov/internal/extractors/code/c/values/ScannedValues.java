package org.doccov.internal.extractors.code.c.values;

import java.util.List;
import java.util.NavigableSet;
import org.doccov.internal.extractors.code.c.scan.CText;

/**
 * The tables, calls and string constants of one file.
 *
 * @param tables in the order of the file
 * @param constants each as a table with one row
 * @param boundaries the offsets at which declarations at file scope end, if the file has {@code
 *     doccov:ignore} comments
 */
public record ScannedValues(
    CText text,
    List<CTable> tables,
    List<CCall> calls,
    List<CTable> constants,
    StructLayouts layouts,
    NavigableSet<Integer> boundaries) {}
