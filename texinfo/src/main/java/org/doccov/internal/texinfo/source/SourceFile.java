package org.doccov.internal.texinfo.source;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * A file that belongs to a manual.
 *
 * @param uses those of the scan that no flag switches off
 * @param codeLines the lines, from 1, that are in an example which a macro or an including file
 *     opens
 */
public record SourceFile(
    SourceText text,
    SourceScan scan,
    List<SourceScan.Use> uses,
    BitSet codeLines,
    @Nullable Charset inheritedEncoding) {}
