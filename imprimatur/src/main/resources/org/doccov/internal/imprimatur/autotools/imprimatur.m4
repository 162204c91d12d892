# Written by `doccov autotools'.  Nothing here needs doccov or Java.

# IMPRIMATUR_INIT([DIR = imprimatur], [OPTIONS])
# ----------------------------------------------
# DIR holds these files, and is relative to the top source directory.
# OPTIONS are words: PROOF, DISTRIB or PUBLISH, the default rendition;
# frenchspacing; and makedoc and dist-info, which have no effect.
AC_DEFUN([IMPRIMATUR_INIT],
[_DOCCOV_INIT(m4_default_quoted(m4_normalize([$1]), [imprimatur]), m4_normalize([$2]))])

AC_DEFUN([_DOCCOV_INIT],
[m4_map_args_w([$2], [_DOCCOV_CHECK_OPTION(], [)])dnl
case " $2 " in
  *" PROOF "*) RENDITION=PROOF ;;
  *" DISTRIB "*) RENDITION=DISTRIB ;;
  *" PUBLISH "*) RENDITION=PUBLISH ;;
  *) _DOCCOV_RENDITION_OF_VERSION ;;
esac
case " $2 " in
  *" frenchspacing "*) IMPRIMATUR_SPACING=--french-spacing ;;
  *) IMPRIMATUR_SPACING= ;;
esac
AC_SUBST([RENDITION])dnl
AC_SUBST([IMPRIMATUR_SPACING])dnl
AC_SUBST([IMPRIMATUR_MODULE_DIR], ['$1'])dnl
AC_SUBST([IMPRIMATUR_MAKEINFOFLAGS], ['-I $(top_srcdir)/$1 -D $(RENDITION)'])dnl
_DOCCOV_TEX_FLAGS([$1])
AC_CONFIG_FILES([$1/Makefile])
])

# Automake gives AM_MAKEINFOFLAGS to makeinfo alone, yet `make distcheck' runs TeX
# too.  The line that tells TeX is substituted, as `automake -Wall' would object to
# it.  Only GNU make knows the $(if), which spares a project's own uses of TEXI2DVI.
AC_DEFUN([_DOCCOV_TEX_FLAGS],
[IMPRIMATUR_TEX_FLAGS=
if printf 'a += b\nall:\n\t@:\n' | ${MAKE-make} -f - > /dev/null 2>&1; then
  IMPRIMATUR_TEX_FLAGS="TEXI2DVI += -I \$(top_srcdir)/$1 \$(if \$(filter %.dvi %.pdf,\$(@)),-t '@set \$(RENDITION)')"
fi
AC_SUBST([IMPRIMATUR_TEX_FLAGS])dnl
m4_ifdef([AM_SUBST_NOTMAKE], [AM_SUBST_NOTMAKE([IMPRIMATUR_TEX_FLAGS])])])

# A patchlevel of 50 or more, or one that is no plain number, marks a test release.
AC_DEFUN([_DOCCOV_RENDITION_OF_VERSION],
[[RENDITION=PROOF
  case ${VERSION:-$PACKAGE_VERSION} in
    *.*.*.*) ;;
    *.*.*) expr "x${VERSION:-$PACKAGE_VERSION}" : 'x.*\.0*[1-4]\{0,1\}[0-9]$' > /dev/null &&
             RENDITION=DISTRIB ;;
    *) RENDITION=DISTRIB ;;
  esac]])

AC_DEFUN([_DOCCOV_CHECK_OPTION],
[m4_case([$1], [PROOF], [], [DISTRIB], [], [PUBLISH], [],
  [frenchspacing], [], [makedoc], [], [dist-info], [],
  [m4_warn([syntax], [unknown Imprimatur option '$1'; use PROOF, DISTRIB, PUBLISH or frenchspacing])])])
