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
dnl Automake gives AM_MAKEINFOFLAGS to makeinfo alone, yet `make distcheck' runs
dnl TeX too.  A TEXI2DVI that configure.ac or Makefile.am sets is left as it is.
AC_SUBST([TEXI2DVI])dnl
AC_CONFIG_COMMANDS_PRE(
[test -n "$TEXI2DVI" || TEXI2DVI="texi2dvi -I \$(top_srcdir)/$1 -t '@set \$(RENDITION)'"])dnl
AC_CONFIG_FILES([$1/Makefile])
])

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
