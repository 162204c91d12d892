package org.doccov.internal.extractors.docs.man;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoffFuzzTest {
  private static final List<String> FIXTURES =
      List.of(
          """
          .TH ZK 1
          .ds P \\fBzk\\fP \\*(lq
          .nr N 1 1
          .de OPT END
          .TP
          .ie \\\\n(.$>1 \\{\\
          .BR \\\\$1 "\\\\$2" \\\\$@
          .shift
          .\\}
          .el .nop \\\\$* \\E*[P x]
          .END
          .als O OPT
          .tr \\(*W-~
          .SH NAME
          zk: a, b and c \\- text
          .SH OPTIONS
          .B \\-h
          runs in.
          .O \\-a "b ""c""\" \\" doccov:ignore
          .if !'\\*P'\\w'a'' .if (\\n+N*2.5i>=1):d x .IP \\(bu\\h'-1n'\\s-(10\\[u0041_0301]\\N'65'
          .PP
          \\fB\\-b\\fR\\c
          .RS 4
          .nf
          .fi
          .RE
          .HP
          \\-c text
          .ig
          ..
          .so b.1
          .SH SYNOPSIS
          .BI "int f(char *" a );
          """,
          """
          .Dd
          .Sh NAME
          .Nm zk ,
          .Nd text
          .Sh SYNOPSIS
          .In zk.h
          .Ft int
          .Fo f
          .Fa "int a"
          .Fc
          .Fn g a b
          .Sh DESCRIPTION
          .Bl -tag -compact
          .It Fl a , Fl Fl b Ns Op = Ar ( Pf x Xr a 1 ) .
          .It Xo
          .Sm off
          .Oo Dq a Oc
          text
          .Xc
          .Bl -column
          .It a Ta b
          .El
          .El
          """);

  @TempDir Path folder;

  @Test
  void mutatedDocumentsAreReadOrRefusedWithAMessage() {
    TestFiles.write(folder, "b.1", ".IP -b\n");
    long read =
        Fuzzer.run(
            FIXTURES,
            text ->
                new Extraction(new ManExtractor(), folder)
                    .file("a.1", text)
                    .with("select", List.of("tag", "name", "synopsis", "heading", "list-item"))
                    .items());
    assertThat(read).isPositive();
  }
}
