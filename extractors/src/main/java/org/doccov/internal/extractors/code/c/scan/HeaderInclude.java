package org.doccov.internal.extractors.code.c.scan;

import java.util.List;
import org.doccov.internal.extractors.code.c.includes.IncludeLine;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** An {@code #include}, with the files that it names once they are known. */
final class HeaderInclude {
  final InputFile includer;
  final IncludeLine line;
  private volatile @Nullable List<HeaderFile> files;

  HeaderInclude(InputFile includer, IncludeLine line) {
    this.includer = includer;
    this.line = line;
  }

  List<HeaderFile> files(CContext context) {
    List<HeaderFile> known = files;
    if (known == null) {
      known = context.findAll(includer, line);
      files = known;
    }
    return context.preferListed(known);
  }
}
