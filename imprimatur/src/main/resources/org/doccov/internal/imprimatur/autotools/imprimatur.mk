## Written by `doccov autotools'.  Include it from the manual's Makefile.am.
## Only these rules need doccov: the one on the PATH, or the one that DOCCOV names.

## Usage: $(IMPRIMATUR_DOCCOV) 'FILES' ARGUMENT...
## Adds the -I, -P, -D and -U flags that makeinfo gets, and then the files, each
## from the build directory or else from the source directory.  Images are left
## out, and so is a version file that Automake has yet to make.
IMPRIMATUR_DOCCOV = imprimatur_doccov () { \
  doccov=$${DOCCOV:-doccov}; \
  command -v "$$doccov" > /dev/null 2>&1 || { \
    echo "$@: cannot find '$$doccov'; install doccov, or set DOCCOV to its path" >&2; \
    exit 2; \
  }; \
  files=$${1:-'$(info_TEXINFOS)'}; shift; next=flag; \
  for word in $(AM_MAKEINFOFLAGS) $(MAKEINFOFLAGS) -I $(srcdir); do \
    case $$next:$$word in \
      value:*) next=flag ;; \
      flag:-[IPDU]) next=value ;; \
      flag:-[IPDU]*) ;; \
      *) continue ;; \
    esac; \
    set -- "$$@" "$$word"; \
  done; \
  for file in $$files; do \
    case $$file in *.eps | *.gif | *.jpeg | *.jpg | *.pdf | *.png | *.svg) continue ;; esac; \
    test -f "$$file" || file=$(srcdir)/$$file; \
    case $$file in */vers*.texi) test -f "$$file" || continue ;; esac; \
    set -- "$$@" "$$file"; \
  done; \
  "$$doccov" "$$@"; \
}; imprimatur_doccov

@IMPRIMATUR_TEX_FLAGS@

imprimatur-format:
	@$(IMPRIMATUR_DOCCOV) '$(imprimatur_INPUT)' lint --only format

imprimatur-check-sentence-spacing:
	@$(IMPRIMATUR_DOCCOV) '$(imprimatur_INPUT)' lint --only sentence-spacing $(IMPRIMATUR_SPACING)

imprimatur-refs:
	@$(IMPRIMATUR_DOCCOV) '$(imprimatur_INPUT)' lint --only refs

imprimatur-fixmes:
	@$(IMPRIMATUR_DOCCOV) '$(imprimatur_INPUT)' lint --only fixmes

imprimatur-writemes:
	@$(IMPRIMATUR_DOCCOV) '$(imprimatur_INPUT)' lint --only writemes

imprimatur-empty-nodes:
	@$(IMPRIMATUR_DOCCOV) '$(info_TEXINFOS)' lint --only empty-nodes

imprimatur-unrevised:
	@$(IMPRIMATUR_DOCCOV) '$(imprimatur_INPUT)' lint --only unrevised

imprimatur-basic-checks: imprimatur-format imprimatur-check-sentence-spacing \
  imprimatur-refs imprimatur-fixmes imprimatur-empty-nodes imprimatur-unrevised

imprimatur-fix-sentence-spacing:
	@$(IMPRIMATUR_DOCCOV) '$(imprimatur_INPUT)' fix sentence-spacing $(IMPRIMATUR_SPACING)

imprimatur-untabify:
	@$(IMPRIMATUR_DOCCOV) '$(imprimatur_INPUT)' fix untabify

imprimatur-master-menu:
	@$(IMPRIMATUR_DOCCOV) '$(info_TEXINFOS)' fix master-menu

## Not two prerequisites: `make -j' would let them rewrite one file at once.
imprimatur-final: imprimatur-untabify
	@$(IMPRIMATUR_DOCCOV) '$(info_TEXINFOS)' fix master-menu

.PHONY: imprimatur-format imprimatur-check-sentence-spacing imprimatur-refs \
  imprimatur-fixmes imprimatur-writemes imprimatur-empty-nodes imprimatur-unrevised \
  imprimatur-basic-checks imprimatur-fix-sentence-spacing imprimatur-untabify \
  imprimatur-master-menu imprimatur-final
